package io.stackyard.rolls.catalog;

import static java.util.Objects.requireNonNull;

import io.stackyard.rolls.model.RollRefusal;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Problems;
import io.stackyard.tables.Row;
import io.stackyard.tables.TableSpec;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rules of a roll site that span rows. */
final class RollRules {
  private final DataSet data;
  private final Problems problems = new Problems();

  private RollRules(DataSet data) {
    this.data = data;
  }

  static void check(DataSet data) {
    RollRules rules = new RollRules(data);
    rules.exitsHaveTwoDecimals();
    rules.eachRollOnce(RollTables.STOCK, RollRefusal.ROLL_IN_TWO_PLACES);
    rules.eachRollOnce(RollTables.ARRIVALS, RollRefusal.ROLL_ARRIVES_TWICE);
    rules.stripsAreSound();
    rules.problems.throwIfAny();
  }

  /** Only stocking reads the arrivals, so a count that has overtaken them is still accepted. */
  static void checkArrivals(DataSet data) {
    Problems problems = new Problems();
    Map<String, Row> stocked = byName(data.rows(RollTables.STOCK), RollColumn.ROLL);
    for (Row arrival : data.rows(RollTables.ARRIVALS)) {
      Row place = stocked.get(arrival.text(RollColumn.ROLL));
      if (place != null) {
        problems.add(
            arrival,
            RollColumn.ROLL,
            RollRefusal.ARRIVAL_IN_STOCK.message(
                arrival.text(RollColumn.ROLL), place.text(RollColumn.STRIP)),
            RollRefusal.REMOVE_ARRIVAL.message());
      }
    }
    problems.throwIfAny();
  }

  private void exitsHaveTwoDecimals() {
    for (Row strip : data.rows(RollTables.STRIPS)) {
      for (RollColumn exit : List.of(RollColumn.TRUCK, RollColumn.TRAIN)) {
        if (new BigDecimal(strip.text(exit)).stripTrailingZeros().scale() > 2) {
          problems.add(
              strip,
              exit,
              RollRefusal.TOO_MANY_DECIMALS.message(strip.text(exit)),
              RollRefusal.ROUND.message());
        }
      }
    }
  }

  private void eachRollOnce(TableSpec table, RollRefusal fault) {
    Map<String, Row> seen = new HashMap<>();
    for (Row row : data.rows(table)) {
      Row first = seen.putIfAbsent(row.text(RollColumn.ROLL), row);
      if (first != null) {
        problems.add(
            row,
            RollColumn.ROLL,
            fault.message(row.text(RollColumn.ROLL), first.number()),
            RollRefusal.REMOVE_ONE_ROW.message());
      }
    }
  }

  private void stripsAreSound() {
    Map<String, Row> strips = byName(data.rows(RollTables.STRIPS), RollColumn.STRIP);
    Map<String, Row> rolls = byName(data.rows(RollTables.ROLLS), RollColumn.ROLL);
    stockByStrip(data)
        .forEach(
            (strip, places) -> {
              depthsHaveNoGap(strip, places);
              loadFits(requireNonNull(strips.get(strip)), places, rolls);
            });
  }

  private void depthsHaveNoGap(String strip, List<Row> places) {
    int expected = 1;
    for (Row place : places) {
      if (place.whole(RollColumn.DEPTH) > expected) {
        problems.add(
            place,
            RollColumn.DEPTH,
            RollRefusal.GAP_IN_STRIP.message(strip, place.text(RollColumn.DEPTH), expected),
            RollRefusal.NUMBER_FROM_BACK.message());
      }
      expected = place.whole(RollColumn.DEPTH) + 1;
    }
  }

  private void loadFits(Row strip, List<Row> places, Map<String, Row> rolls) {
    long load = 0;
    for (Row place : places) {
      load += requireNonNull(rolls.get(place.text(RollColumn.ROLL))).whole(RollColumn.WEIGHT_KG);
      if (load > strip.whole(RollColumn.CAPACITY_KG)) {
        problems.add(
            place,
            RollColumn.ROLL,
            RollRefusal.STRIP_OVERLOADED.message(
                place.text(RollColumn.ROLL),
                strip.text(RollColumn.STRIP),
                load,
                strip.text(RollColumn.CAPACITY_KG)),
            RollRefusal.CHECK_WEIGHTS.message());
        return;
      }
    }
  }

  /** The rows of each strip in use, from back to front. */
  static Map<String, List<Row>> stockByStrip(DataSet data) {
    Map<String, List<Row>> strips = new LinkedHashMap<>();
    for (Row place : data.rows(RollTables.STOCK)) {
      strips.computeIfAbsent(place.text(RollColumn.STRIP), strip -> new ArrayList<>()).add(place);
    }
    strips
        .values()
        .forEach(rows -> rows.sort(Comparator.comparingInt(row -> row.whole(RollColumn.DEPTH))));
    return strips;
  }

  private static Map<String, Row> byName(List<Row> rows, RollColumn column) {
    Map<String, Row> named = new HashMap<>();
    rows.forEach(row -> named.put(row.text(column), row));
    return named;
  }
}
