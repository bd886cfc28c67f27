package io.stackyard.stacks.catalog;

import io.stackyard.stacks.model.FlowRefusal;
import io.stackyard.stacks.model.StackFault;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.Problems;
import io.stackyard.tables.Row;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rules of preferences, pins and the dated lists. Whether a pin can be met depends on the stock
 * of its day, so {@link DayMapping} checks that when the day is planned.
 */
final class ListRules {
  private ListRules() {}

  static void check(DataSet data, Problems problems) {
    oneDeltaForEachClass(data, problems);
    oneProductForEachPinnedStack(data, problems);
    totalsAreWithinTheLimit(data.rows(StackTables.STORAGE), problems);
    totalsAreWithinTheLimit(data.rows(StackTables.SHIPPING), problems);
    Set<String> times = new HashSet<>();
    for (Row row : data.rows(StackTables.SHIPPING)) {
      String due = row.text(StackColumn.DUE);
      if (!due.isEmpty()
          && !row.isBlank(StackColumn.DELIVERY)
          && times.add(due)
          && DeliveryMapping.due(row).isEmpty()) {
        problems.add(
            row,
            StackColumn.DUE,
            FlowRefusal.NOT_A_DUE_TIME.message(Names.quote(due)),
            FlowRefusal.WRITE_DUE_TIME.message());
      }
    }
  }

  private static void oneDeltaForEachClass(DataSet data, Problems problems) {
    Map<String, Row> firstRows = new HashMap<>();
    for (Row row : data.rows(StackTables.PREFERENCES)) {
      Row first = firstRows.computeIfAbsent(row.text(StackColumn.CLASS), unseen -> row);
      if (first.whole(StackColumn.DELTA) != row.whole(StackColumn.DELTA)) {
        problems.add(
            row,
            StackColumn.DELTA,
            StackFault.TWO_DELTAS.message(
                row.text(StackColumn.CLASS),
                row.text(StackColumn.DELTA),
                first.text(StackColumn.DELTA),
                first.number()),
            StackFault.GIVE_ONE_DELTA.message());
      }
    }
  }

  private static void oneProductForEachPinnedStack(DataSet data, Problems problems) {
    Map<List<String>, Row> firstRows = new HashMap<>();
    for (Row row : data.rows(StackTables.PINS)) {
      Row first =
          firstRows.computeIfAbsent(
              List.of(row.text(StackColumn.STACK), row.text(StackColumn.DATE)), unseen -> row);
      if (!first.text(StackColumn.PRODUCT).equals(row.text(StackColumn.PRODUCT))) {
        problems.add(
            row,
            StackColumn.STACK,
            StackFault.PINNED_TWICE.message(
                row.text(StackColumn.STACK), first.text(StackColumn.PRODUCT), first.number()),
            StackFault.REMOVE_A_PIN.message());
      }
    }
  }

  private static void totalsAreWithinTheLimit(List<Row> rows, Problems problems) {
    Map<List<String>, Long> totals = new HashMap<>();
    for (Row row : rows) {
      long columns = row.whole(StackColumn.COLUMNS);
      long total =
          totals.merge(
              List.of(row.text(StackColumn.DATE), row.text(StackColumn.PRODUCT)),
              columns,
              Long::sum);
      if (total > Column.LARGEST_QUANTITY && total - columns <= Column.LARGEST_QUANTITY) {
        problems.add(
            row,
            StackColumn.COLUMNS,
            StackFault.LIST_TOO_LARGE.message(
                row.text(StackColumn.PRODUCT), row.text(StackColumn.DATE)),
            StackFault.CHECK_QUANTITIES.message());
      }
    }
  }

  /** The lines of a file add up, but a person who types a product again has overlooked it. */
  static void refuseSecondLine(DataSet data, Row typed, List<String> before) {
    Row same = typed.with(StackColumn.COLUMNS, "");
    if (!before.isEmpty() && isLineOf(new Row(typed.origin(), 0, before), same)) {
      return;
    }
    for (Row other : data.rows(typed.origin().spec())) {
      if (other.number() != typed.number() && isLineOf(other, same)) {
        throw new BadInputException(
            StackFault.ALREADY_ON_THE_LIST.message(
                other.text(StackColumn.PRODUCT),
                other.text(StackColumn.DATE),
                other.text(StackColumn.COLUMNS)));
      }
    }
  }

  private static boolean isLineOf(Row row, Row withoutColumns) {
    return row.with(StackColumn.COLUMNS, "").cells().equals(withoutColumns.cells());
  }
}
