package io.stackyard.lanes.web;

import io.stackyard.catalog.Json;
import io.stackyard.lanes.catalog.LaneTables;
import io.stackyard.operation.Edits;
import io.stackyard.store.Detail;
import io.stackyard.store.Run;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.RowParser;
import io.stackyard.tables.SettingColumn;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.Input;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Edits a lane site's {@code settings} table as one form. */
@Named
@RequestScoped
public class PenaltyForm {
  private static final TableSpec SETTINGS = LaneTables.SETTINGS;

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Answer answer;
  @Inject Edits edits;
  @Inject TableHistory history;
  @Inject LanePage page;

  public List<Input> inputs() {
    DataSet data = history.data(visit.site());
    return SETTINGS.settings().stream()
        .map(Column::name)
        .map(
            name ->
                new Input(
                    name,
                    texts.of("choice.setting." + name),
                    texts.of("lanes.help." + name),
                    "number",
                    value(data, name),
                    List.of()))
        .toList();
  }

  private static String value(DataSet data, String setting) {
    return data.setting(setting)
        .map(row -> row.text(SettingColumn.VALUE))
        .orElse(setting.equals("outfeed_pallets") ? "" : "1");
  }

  /** Goes to the browser and back, so that no one's change is overwritten unseen. */
  public String seen() {
    return seen(history.data(visit.site()));
  }

  private static String seen(DataSet data) {
    return Json.write(data.table(SETTINGS).cells());
  }

  public void save() {
    store();
    answer.reload();
  }

  /** Plans again with the options of the run that is shown. */
  public void saveAndPlan() {
    store();
    Run shown = page.panel().getRun();
    page.panel().startWith(shown == null ? Map.of() : shown.order().options().values());
  }

  private void store() {
    String actor = visit.manager();
    List<List<String>> rows =
        SETTINGS.settings().stream()
            .map(
                setting ->
                    List.of(
                        setting.name(),
                        RowParser.cell(
                            setting, visit.parameter(setting.name()), ReadOptions.DEFAULT)))
            .filter(row -> !row.get(1).isEmpty())
            .toList();
    edits.edit(
        visit.site(),
        actor,
        "edit",
        (change, data) -> {
          if (!seen(data).equals(visit.parameter("seen"))) {
            throw edits.overtaken(change.site(), SETTINGS);
          }
          change.note(
              Detail.TO,
              rows.stream().map(row -> String.join(" ", row)).collect(Collectors.joining(", ")));
          return data.with(Table.of(SETTINGS, rows));
        });
    answer.tell("lanes.penalties.saved");
  }
}
