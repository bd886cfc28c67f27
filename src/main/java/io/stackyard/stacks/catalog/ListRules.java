package io.stackyard.stacks.catalog;

import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Problems;
import io.stackyard.tables.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
  }

  private static void oneDeltaForEachClass(DataSet data, Problems problems) {
    Map<String, Row> firstRows = new HashMap<>();
    for (Row row : data.rows(StackTables.PREFERENCES)) {
      Row first = firstRows.computeIfAbsent(row.text("class"), unseen -> row);
      if (first.whole("delta") != row.whole("delta")) {
        problems.add(
            row,
            "delta",
            "class \"%s\" has delta %s here, but %s in row %s."
                .formatted(
                    row.text("class"), row.text("delta"), first.text("delta"), first.number()),
            "Give a class one delta for all its departments.");
      }
    }
  }

  private static void oneProductForEachPinnedStack(DataSet data, Problems problems) {
    Map<List<String>, Row> firstRows = new HashMap<>();
    for (Row row : data.rows(StackTables.PINS)) {
      Row first =
          firstRows.computeIfAbsent(List.of(row.text("stack"), row.text("date")), unseen -> row);
      if (!first.text("product").equals(row.text("product"))) {
        problems.add(
            row,
            "stack",
            "\"%s\" is already pinned to \"%s\" for that day, in row %s."
                .formatted(row.text("stack"), first.text("product"), first.number()),
            "Remove one of the two pins.");
      }
    }
  }

  private static void totalsAreWithinTheLimit(List<Row> rows, Problems problems) {
    Map<List<String>, Long> totals = new HashMap<>();
    for (Row row : rows) {
      long columns = row.whole("columns");
      long total = totals.merge(List.of(row.text("date"), row.text("product")), columns, Long::sum);
      if (total > Column.LARGEST_QUANTITY && total - columns <= Column.LARGEST_QUANTITY) {
        problems.add(
            row,
            "columns",
            "the rows of \"%s\" on %s add up to more than the limit of 1,000,000 columns."
                .formatted(row.text("product"), row.text("date")),
            "Check the quantities.");
      }
    }
  }
}
