package io.stackyard.catalog;

import io.stackyard.message.Message;
import io.stackyard.message.Term;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Problem;
import io.stackyard.tables.TableFault;
import io.stackyard.tables.TableSpec;
import java.util.List;
import java.util.stream.Stream;

/** The required tables and settings that a site, begun by hand, does not have yet. */
public record Lacking(List<String> tables, List<String> settings) {
  public static Lacking of(SiteKind kind, DataSet data) {
    List<TableSpec> specs = kind.schema().tables();
    return new Lacking(
        specs.stream()
            .filter(spec -> spec.required() && spec.settings().isEmpty() && !data.has(spec))
            .filter(spec -> !kind.emptyAtFirst().contains(spec))
            .map(TableSpec::name)
            .toList(),
        specs.stream()
            .flatMap(spec -> spec.settings().stream())
            .filter(setting -> setting.presence() == Column.Presence.FILLED)
            .map(Column::name)
            .filter(name -> data.setting(name).isEmpty())
            .toList());
  }

  public boolean isNothing() {
    return tables.isEmpty() && settings.isEmpty();
  }

  /** Refuses to plan a site that lacks something, and names all of it. */
  public void refusePlanning() {
    List<Problem> problems =
        Stream.concat(
                tables.stream()
                    .map(name -> TableFault.TABLE_NOT_ENTERED.message(Term.TABLE.of(name))),
                settings.stream().map(name -> TableFault.SETTING_NOT_ENTERED.message(name)))
            .map(cause -> Problem.inFile("", cause, Message.NONE))
            .toList();
    if (!problems.isEmpty()) {
      throw new BadInputException(problems, 0);
    }
  }
}
