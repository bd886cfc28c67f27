package io.stackyard.lanes.catalog;

import io.stackyard.lanes.model.LaneRefusal;
import io.stackyard.message.Message;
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
                LaneRefusal.CLASS_OVERFLOWS.message(
                    name,
                    filled.get(name),
                    Objects.requireNonNull(classes.get(name)).text(LaneColumn.LANES)),
                LaneRefusal.ONE_PRODUCT_PER_LANE.message()));
  }

  private static void sizeIsWithinLimits(DataSet data, Problems problems) {
    long pairs =
        (long) data.rows(LaneTables.PRODUCTS).size() * data.rows(LaneTables.CLASSES).size();
    if (pairs > MOST_CELLS) {
      problems.add(
          Problem.inFile(
              "products",
              LaneRefusal.TOO_MANY_PAIRS.message(pairs),
              LaneRefusal.MERGE_CLASSES.message()));
      return;
    }
    long pallets =
        data.rows(LaneTables.STOCK).stream().mapToLong(row -> row.whole(LaneColumn.PALLETS)).sum();
    Message tooMany = LaneRefusal.TOO_MANY_PALLETS.message();
    if (pallets > MOST_PALLETS) {
      problems.add(Problem.inFile("stock", tooMany, LaneRefusal.CHECK_UNIT.message()));
      return;
    }
    for (Row row : data.rows(LaneTables.FLOWS)) {
      pallets +=
          row.whole(LaneColumn.SUPPLY) + row.whole(LaneColumn.EXTRA) + row.whole(LaneColumn.DEMAND);
      if (pallets > MOST_PALLETS) {
        problems.add(row, LaneColumn.SUPPLY, tooMany, LaneRefusal.CHECK_UNIT.message());
        return;
      }
      if (pairs * row.whole(LaneColumn.PERIOD) > MOST_CELLS) {
        problems.add(
            row,
            LaneColumn.PERIOD,
            LaneRefusal.TOO_MANY_PERIODS.message(),
            LaneRefusal.PLAN_FEWER_PERIODS.message());
        return;
      }
    }
  }
}
