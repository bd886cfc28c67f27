package io.stackyard.coils.catalog;

import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.SlotTaken;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.Row;
import io.stackyard.tables.SettingColumn;
import io.stackyard.tables.Table;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes what a site has come to back into its tables. */
public final class WorksWriter {
  private WorksWriter() {}

  public static Table standing(List<SlotTaken> taken) {
    return Table.of(
        CoilTables.STANDING,
        taken.stream()
            .map(
                each ->
                    List.of(
                        each.coil(),
                        each.warehouse(),
                        Integer.toString(each.slot().width()),
                        Integer.toString(each.slot().diameter())))
            .toList());
  }

  public static Table inForce(CoilPlan plan) {
    return Table.of(
        CoilTables.IN_FORCE,
        Stream.concat(
                plan.relocations().stream()
                    .map(
                        step ->
                            List.of(step.date().toString(), step.coil(), step.from(), step.to())),
                plan.dispatches().stream()
                    .map(step -> List.of(step.date().toString(), step.coil(), "", "")))
            .toList());
  }

  /** The settings with another first day, and a last day that is not before it. */
  public static Table startingOn(DataSet data, LocalDate day) {
    Set<String> dates = Set.of(CoilSetting.FIRST_DAY.spelling(), CoilSetting.LAST_DAY.spelling());
    return new Table(
        CoilTables.SETTINGS,
        data.rows(CoilTables.SETTINGS).stream()
            .map(
                row ->
                    dates.contains(row.text(SettingColumn.SETTING))
                            && row.date(SettingColumn.VALUE).isBefore(day)
                        ? row.with(SettingColumn.VALUE, day.toString())
                        : row)
            .toList());
  }

  /** The settings with another last day. */
  public static Table endingOn(DataSet data, LocalDate day) {
    return new Table(
        CoilTables.SETTINGS,
        data.rows(CoilTables.SETTINGS).stream()
            .map(
                row ->
                    row.text(SettingColumn.SETTING).equals(CoilSetting.LAST_DAY.spelling())
                        ? row.with(SettingColumn.VALUE, day.toString())
                        : row)
            .toList());
  }

  /** The tables without the footprints of coils that have left. */
  public static DataSet withoutOldFootprints(DataSet data) {
    if (!data.has(CoilTables.FOOTPRINTS)) {
      return data;
    }
    Set<String> coils =
        data.rows(CoilTables.COILS).stream().map(WorksWriter::coil).collect(Collectors.toSet());
    return data.with(
        new Table(
            CoilTables.FOOTPRINTS,
            data.rows(CoilTables.FOOTPRINTS).stream()
                .filter(row -> coils.contains(coil(row)))
                .toList()));
  }

  private static String coil(Row row) {
    return Names.key(row.text(CoilColumn.COIL));
  }
}
