package io.stackyard.stacks.operation.layout;

import static java.util.stream.Collectors.joining;

import io.stackyard.catalog.Json;
import io.stackyard.operation.Edits;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.store.Change;
import io.stackyard.store.Site;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Row;
import io.stackyard.tables.RowParser;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Changes the preferred departments and δ of product classes. */
@ApplicationScoped
public class PreferenceEdits {
  /** For a class that is given departments and no δ. */
  public static final String USUAL_DELTA = "10";

  private static final TableSpec TABLE = StackTables.PREFERENCES;

  /**
   * What one class is to prefer, as it was typed.
   *
   * @param seen the class's {@link #fingerprint} when the person looked
   */
  public record Wish(String productClass, String seen, List<String> departments, String delta) {}

  @Inject Edits edits;

  /** Changes when the preferences of one of these classes do. */
  public static String fingerprint(DataSet tables, Collection<String> classes) {
    return fingerprint(rows(tables, classes).map(Row::cells).toList());
  }

  private static String fingerprint(List<List<String>> rows) {
    return Json.write(rows.stream().map(Json::write).sorted().toList());
  }

  private static Stream<Row> rows(DataSet tables, Collection<String> classes) {
    return tables.rows(TABLE).stream().filter(row -> classes.contains(row.text(StackColumn.CLASS)));
  }

  /** A class that the person left as they saw it is not touched, whoever has changed it since. */
  public void prefer(Site site, String actor, List<Wish> wishes) {
    edits.edit(
        site,
        actor,
        "preferences",
        (change, tables) -> {
          DataSet changed = tables;
          for (Wish wish : wishes) {
            refuseDeltaAlone(tables, wish);
            String delta = wish.delta().isBlank() ? USUAL_DELTA : wish.delta();
            List<List<String>> wanted =
                wish.departments().stream()
                    .map(department -> row(wish.productClass(), department, delta))
                    .toList();
            if (!fingerprint(wanted).equals(wish.seen())) {
              changed = replace(change, changed, List.of(wish.productClass()), wish.seen(), wanted);
            }
          }
          return changed;
        });
  }

  /** δ is stored with each department, so without one a newly typed δ would be lost. */
  private static void refuseDeltaAlone(DataSet tables, Wish wish) {
    List<String> name = List.of(wish.productClass());
    if (wish.departments().isEmpty()
        && !wish.delta().isBlank()
        && fingerprint(tables, name).equals(wish.seen())
        && rows(tables, name).noneMatch(row -> row.text(StackColumn.DELTA).equals(wish.delta()))) {
      throw new BadInputException(
          StackRefusal.DELTA_WITHOUT_DEPARTMENT.message(wish.productClass()));
    }
  }

  public void setDelta(Site site, String actor, List<String> classes, String seen, String delta) {
    edits.edit(
        site,
        actor,
        "preferences",
        (change, tables) ->
            replace(
                change,
                tables,
                classes,
                seen,
                rows(tables, classes)
                    .map(
                        row ->
                            row(
                                row.text(StackColumn.CLASS),
                                row.text(StackColumn.DEPARTMENT),
                                delta))
                    .toList()));
  }

  private static List<String> row(String productClass, String department, String delta) {
    return RowParser.row(
        TABLE,
        Map.of(
            StackColumn.CLASS.spelling(),
            productClass,
            StackColumn.DEPARTMENT.spelling(),
            department,
            StackColumn.DELTA.spelling(),
            delta),
        ReadOptions.DEFAULT);
  }

  private DataSet replace(
      Change change, DataSet tables, List<String> classes, String seen, List<List<String>> wanted) {
    edits.requireAsSeen(change.site(), TABLE, seen, fingerprint(tables, classes));
    for (String name : classes) {
      change.note(
          "class " + name,
          wanted.stream()
              .filter(row -> row.get(0).equals(name))
              .map(row -> row.get(1) + " δ " + row.get(2))
              .collect(joining(", ")));
    }
    Stream<List<String>> others =
        tables.rows(TABLE).stream()
            .filter(row -> !classes.contains(row.text(StackColumn.CLASS)))
            .map(Row::cells);
    return tables.with(Table.of(TABLE, Stream.concat(others, wanted.stream()).toList()));
  }
}
