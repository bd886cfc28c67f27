package io.stackyard.stacks.catalog;

import static java.util.stream.Collectors.toMap;

import io.stackyard.stacks.model.FloorPlan;
import io.stackyard.stacks.model.Point;
import io.stackyard.stacks.model.Travel;
import io.stackyard.stacks.travel.Ways;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.Row;
import io.stackyard.tables.SettingColumn;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;

/** Reads the floor in metres from accepted tables. */
public final class FloorMapping {
  public static final String LINE = "line";
  public static final String DOOR = "door";

  static final List<StackColumn> COORDINATES =
      List.of(StackColumn.X, StackColumn.Y, StackColumn.BACK_X, StackColumn.BACK_Y);

  /** One command reads its warehouse several times, and a simulation for each day. */
  private static final AtomicReference<Ways> LAST = new AtomicReference<>(new Ways(FloorPlan.NONE));

  private FloorMapping() {}

  public static boolean isPlaced(DataSet data) {
    return data.rows(StackTables.STACKS).stream().anyMatch(FloorMapping::hasCoordinates);
  }

  static boolean hasCoordinates(Row stack) {
    return COORDINATES.stream().anyMatch(column -> !stack.isBlank(column));
  }

  public static FloorPlan floor(DataSet data) {
    if (!isPlaced(data)) {
      return FloorPlan.NONE;
    }
    return new FloorPlan(
        data.rows(StackTables.STACKS).stream()
            .map(
                row ->
                    new FloorPlan.Lane(
                        point(row, StackColumn.X, StackColumn.Y),
                        row.isBlank(StackColumn.BACK_X)
                            ? null
                            : point(row, StackColumn.BACK_X, StackColumn.BACK_Y)))
            .toList(),
        data.rows(FloorTables.GATES).stream()
            .map(
                row ->
                    new FloorPlan.Gate(
                        row.text(StackColumn.GATE),
                        row.text(StackColumn.KIND).equals(LINE),
                        point(row, StackColumn.X, StackColumn.Y)))
            .toList(),
        data.rows(FloorTables.AISLES).stream().map(FloorMapping::aisle).toList());
  }

  static FloorPlan.Aisle aisle(Row row) {
    return new FloorPlan.Aisle(
        point(row, StackColumn.FROM_X, StackColumn.FROM_Y),
        point(row, StackColumn.TO_X, StackColumn.TO_Y));
  }

  private static Point point(Row row, StackColumn x, StackColumn y) {
    return new Point(row.decimal(x), row.decimal(y));
  }

  public static Ways ways(FloorPlan floor) {
    return LAST.updateAndGet(last -> last.floor().equals(floor) ? last : new Ways(floor));
  }

  public static Travel travel(DataSet data) {
    if (data.rows(FloorTables.GATES).isEmpty()) {
      return Travel.NONE;
    }
    FloorPlan floor = floor(data);
    List<String> lines = floor.lines().stream().map(FloorPlan.Gate::name).toList();
    Map<String, String> lineOf = new HashMap<>();
    for (Row row : data.rows(StackTables.PRODUCTS)) {
      Names.match(row.text(StackColumn.LINE), lines)
          .ifPresent(line -> lineOf.put(row.text(StackColumn.PRODUCT), line));
    }
    return ways(floor).travel(lineOf);
  }

  /** The time that so many metres take, if the site has set its speed. */
  public static Optional<Double> hours(DataSet data, double metres) {
    return data.setting(StackSetting.SPEED_KMH)
        .map(row -> metres / 1000 / row.decimal(SettingColumn.VALUE));
  }

  /**
   * An export of the stacks or the products seldom knows the floor, and what it does not mention it
   * does not erase.
   */
  public static DataSet keeping(DataSet before, DataSet after) {
    DataSet placed = kept(before, after, StackTables.STACKS, COORDINATES);
    return before.rows(FloorTables.GATES).isEmpty()
        ? placed
        : kept(before, placed, StackTables.PRODUCTS, List.of(StackColumn.LINE));
  }

  private static DataSet kept(
      DataSet before, DataSet after, TableSpec spec, List<StackColumn> columns) {
    Predicate<Row> says = row -> columns.stream().anyMatch(column -> !row.isBlank(column));
    if (after.rows(spec).stream().anyMatch(says) || before.rows(spec).stream().noneMatch(says)) {
      return after;
    }
    String key = spec.key().get(0);
    Map<String, Row> old =
        before.rows(spec).stream().collect(toMap(row -> row.text(key), row -> row));
    List<Row> rows = new ArrayList<>();
    for (Row row : after.rows(spec)) {
      Row known = old.getOrDefault(row.text(key), row);
      Row whole = row;
      for (StackColumn column : columns) {
        whole = whole.with(column, known.text(column));
      }
      rows.add(whole);
    }
    return after.with(new Table(spec, rows));
  }
}
