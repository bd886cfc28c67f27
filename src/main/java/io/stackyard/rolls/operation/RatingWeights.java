package io.stackyard.rolls.operation;

import io.stackyard.operation.Edits;
import io.stackyard.rolls.catalog.RollMapping;
import io.stackyard.rolls.catalog.RollSetting;
import io.stackyard.rolls.catalog.RollTables;
import io.stackyard.rolls.model.Term;
import io.stackyard.rolls.model.TermWeights;
import io.stackyard.store.Site;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.SettingColumn;
import io.stackyard.tables.Table;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Changes what the terms of E weigh at a site. */
@ApplicationScoped
public class RatingWeights {
  @Inject Edits edits;

  /** Names the weights, so that a form can say which ones it showed. */
  public static String version(TermWeights weights) {
    return Stream.of(Term.values()).map(weights::of).toList().toString();
  }

  /** Refused if the weights are no longer the {@link #version} that the person saw. */
  public void save(Site site, String actor, String seen, TermWeights wanted) {
    edits.edit(
        site,
        actor,
        Edits.EDITED,
        (change, data) -> {
          if (!version(RollMapping.stock(data).warehouse().weights()).equals(seen)) {
            throw edits.overtaken(change.site(), RollTables.SETTINGS);
          }
          return data.with(settings(data, wanted));
        });
  }

  private static Table settings(DataSet data, TermWeights weights) {
    Map<String, List<String>> rows = new LinkedHashMap<>();
    data.rows(RollTables.SETTINGS)
        .forEach(row -> rows.put(row.text(SettingColumn.SETTING), row.cells()));
    for (Term term : Term.values()) {
      String name = RollSetting.weightOf(term).spelling();
      rows.put(name, List.of(name, Integer.toString(weights.of(term))));
    }
    return Table.of(RollTables.SETTINGS, List.copyOf(rows.values()));
  }
}
