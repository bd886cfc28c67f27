package io.stackyard.lanes.operation;

import io.stackyard.catalog.Json;
import io.stackyard.lanes.catalog.LaneSetting;
import io.stackyard.lanes.catalog.LaneTables;
import io.stackyard.operation.Edits;
import io.stackyard.store.Detail;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.RowParser;
import io.stackyard.tables.SettingColumn;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Reads and replaces a lane site's settings as a whole. */
@ApplicationScoped
public class PenaltySettings {
  private static final TableSpec SETTINGS = LaneTables.SETTINGS;

  @Inject Edits edits;
  @Inject TableHistory history;

  /** The stored value, or else the default, which is blank for no limit. */
  public String value(Site site, LaneSetting setting) {
    return history
        .data(site)
        .setting(setting)
        .map(row -> row.text(SettingColumn.VALUE))
        .orElse(setting == LaneSetting.OUTFEED_PALLETS ? "" : "1");
  }

  /** Stands for the settings as they are, so that no one's change is overwritten unseen. */
  public String version(Site site) {
    return version(history.data(site));
  }

  private static String version(DataSet data) {
    return Json.write(data.table(SETTINGS).cells());
  }

  /**
   * Stores what was typed for each setting, by its name. A blank means the default.
   *
   * @throws ConflictException unless the settings are still of the version that was seen
   */
  public void replace(Site site, String actor, String seen, UnaryOperator<String> typed) {
    List<List<String>> rows =
        SETTINGS.settings().stream()
            .map(
                setting ->
                    List.of(
                        setting.name(),
                        RowParser.cell(setting, typed.apply(setting.name()), ReadOptions.DEFAULT)))
            .filter(row -> !row.get(1).isEmpty())
            .toList();
    edits.edit(
        site,
        actor,
        "edit",
        (change, data) -> {
          if (!version(data).equals(seen)) {
            throw edits.overtaken(change.site(), SETTINGS);
          }
          change.note(
              Detail.TO,
              rows.stream().map(row -> String.join(" ", row)).collect(Collectors.joining(", ")));
          return data.with(Table.of(SETTINGS, rows));
        });
  }
}
