package io.stackyard.stacks.catalog;

import io.stackyard.tables.Column;
import io.stackyard.tables.TableSpec;

/** The tables of a floor in metres, and that of what was moved on it in the past. */
public final class FloorTables {
  /** Room for a national grid's coordinates. */
  private static final double FARTHEST = 1e7;

  public static final TableSpec GATES =
      TableSpec.optional(
              "gates",
              Column.text(StackColumn.GATE),
              Column.text(StackColumn.KIND).oneOf(FloorMapping.LINE, FloorMapping.DOOR),
              metres(StackColumn.X),
              metres(StackColumn.Y))
          .keyedBy(StackColumn.GATE)
          .alsoCalled("varchi", "Tore");

  public static final TableSpec AISLES =
      TableSpec.optional(
              "aisles",
              metres(StackColumn.FROM_X),
              metres(StackColumn.FROM_Y),
              metres(StackColumn.TO_X),
              metres(StackColumn.TO_Y))
          .alsoCalled("corridoi", "Gänge");

  /** For a replay. A site fills it in from its record. */
  public static final TableSpec PAST_MOVES =
      TableSpec.optional(
              "past_moves",
              Column.date(StackColumn.DATE),
              Column.text(StackColumn.PRODUCT),
              Column.text(StackColumn.FROM),
              Column.text(StackColumn.TO),
              Column.whole(StackColumn.COLUMNS))
          .asBookkeeping();

  private FloorTables() {}

  public static Column metres(StackColumn name) {
    return Column.decimal(name).between(-FARTHEST, FARTHEST);
  }
}
