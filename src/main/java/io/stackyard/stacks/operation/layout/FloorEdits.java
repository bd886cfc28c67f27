package io.stackyard.stacks.operation.layout;

import io.stackyard.stacks.catalog.FloorMapping;
import io.stackyard.stacks.catalog.FloorTables;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackSetting;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.RowParser;
import io.stackyard.tables.SettingColumn;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The gates and the speed of a site's floor, and its removal. */
public record FloorEdits(LayoutTables layout) {
  /** The first line and the first door, since neither means anything without the other. */
  public LayoutTables withGates(List<String> line, List<String> door) {
    DataSet tables = layout.tables();
    if (!tables.rows(FloorTables.GATES).isEmpty()
        || Stream.of(line, door).flatMap(List::stream).allMatch(String::isBlank)) {
      return layout;
    }
    return new LayoutTables(
        tables.with(
            Table.of(
                FloorTables.GATES,
                List.of(gate(FloorMapping.LINE, line), gate(FloorMapping.DOOR, door)))));
  }

  private static List<String> gate(String kind, List<String> at) {
    return RowParser.row(
        FloorTables.GATES,
        Map.of(
            StackColumn.GATE.spelling(),
            kind + " 1",
            StackColumn.KIND.spelling(),
            kind,
            StackColumn.X.spelling(),
            at.get(0),
            StackColumn.Y.spelling(),
            at.get(1)),
        ReadOptions.DEFAULT);
  }

  /** A blank speed is none. */
  public LayoutTables withSpeed(String typed) {
    String name = StackSetting.SPEED_KMH.spelling();
    DataSet others =
        TableEdit.remove(
            layout.tables(), StackTables.SETTINGS, Set.of(name), SettingColumn.SETTING);
    if (typed.isBlank()) {
      return new LayoutTables(others);
    }
    List<String> row =
        RowParser.row(
            StackTables.SETTINGS,
            Map.of(SettingColumn.SETTING.spelling(), name, SettingColumn.VALUE.spelling(), typed),
            ReadOptions.DEFAULT);
    return new LayoutTables(
        TableEdit.add(
            others.with(others.table(StackTables.SETTINGS)), StackTables.SETTINGS, List.of(row)));
  }

  public LayoutTables removed() {
    DataSet tables = layout.tables();
    for (TableSpec spec : List.of(FloorTables.GATES, FloorTables.AISLES)) {
      tables = TableEdit.rewrite(tables, spec, rows -> Stream.empty());
    }
    return new LayoutTables(
        TableEdit.rewrite(
            tables,
            StackTables.STACKS,
            rows ->
                rows.map(
                    row ->
                        row.with(StackColumn.X, "")
                            .with(StackColumn.Y, "")
                            .with(StackColumn.BACK_X, "")
                            .with(StackColumn.BACK_Y, ""))));
  }
}
