package io.stackyard.lanes.catalog;

import io.stackyard.tables.DataSet;
import io.stackyard.tables.Problem;
import io.stackyard.tables.Problems;
import io.stackyard.tables.Row;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The rules of a lane site that span rows. */
final class LaneRules {
  private static final long MOST_CELLS = 20_000_000;
  private static final long MOST_PALLETS = 500_000_000;

  private LaneRules() {}

  static void check(DataSet data) {
    Problems problems = new Problems();
    stockFitsItsLanes(data, problems);
    sizeIsWithinLimits(data, problems);
    problems.throwIfAny();
  }

  private static void stockFitsItsLanes(DataSet data, Problems problems) {
    Map<String, Row> classes = new HashMap<>();
    data.rows(LaneTables.CLASSES).forEach(row -> classes.put(row.text(LaneColumn.CLASS), row));
    Map<List<String>, Long> pallets = new HashMap<>();
    Map<String, Long> filled = new HashMap<>();
    Map<String, Row> firstOver = new LinkedHashMap<>();
    for (Row row : data.rows(LaneTables.STOCK)) {
      String name = row.text(LaneColumn.CLASS);
      Row laneClass = Objects.requireNonNull(classes.get(name), name);
      int depth = laneClass.whole(LaneColumn.DEPTH);
      long after =
          pallets.merge(
              List.of(row.text(LaneColumn.PRODUCT), name),
              (long) row.whole(LaneColumn.PALLETS),
              Long::sum);
      long before = after - row.whole(LaneColumn.PALLETS);
      long opened = (after + depth - 1) / depth - (before + depth - 1) / depth;
      if (filled.merge(name, opened, Long::sum) > laneClass.whole(LaneColumn.LANES)) {
        firstOver.putIfAbsent(name, row);
      }
    }
    firstOver.forEach(
        (name, row) ->
            problems.add(
                row,
                LaneColumn.PALLETS,
                "class \"%s\" overflows from this row on: its stock fills %s lanes, but it has %s."
                    .formatted(
                        name,
                        filled.get(name),
                        Objects.requireNonNull(classes.get(name)).text(LaneColumn.LANES)),
                "A lane holds one product. Correct the pallets, or the lanes and depth in classes."));
  }

  private static void sizeIsWithinLimits(DataSet data, Problems problems) {
    long pairs =
        (long) data.rows(LaneTables.PRODUCTS).size() * data.rows(LaneTables.CLASSES).size();
    if (pairs > MOST_CELLS) {
      problems.add(
          Problem.inFile(
              "products",
              "products times classes come to " + pairs + ", over the limit of 20 million.",
              "Merge classes of equal cost."));
      return;
    }
    long pallets =
        data.rows(LaneTables.STOCK).stream().mapToLong(row -> row.whole(LaneColumn.PALLETS)).sum();
    String tooMany = "stock and flows come to more than the limit of 500 million pallets.";
    if (pallets > MOST_PALLETS) {
      problems.add(Problem.inFile("stock", tooMany, "Check the unit."));
      return;
    }
    for (Row row : data.rows(LaneTables.FLOWS)) {
      pallets +=
          row.whole(LaneColumn.SUPPLY) + row.whole(LaneColumn.EXTRA) + row.whole(LaneColumn.DEMAND);
      if (pallets > MOST_PALLETS) {
        problems.add(row, LaneColumn.SUPPLY, tooMany, "Check the unit.");
        return;
      }
      if (pairs * row.whole(LaneColumn.PERIOD) > MOST_CELLS) {
        problems.add(
            row,
            LaneColumn.PERIOD,
            "periods times products times classes come to more than the limit of 20 million.",
            "Plan fewer periods at once.");
        return;
      }
    }
  }
}
