package io.stackyard.routes.catalog;

import io.stackyard.routes.model.Network;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.Problems;
import io.stackyard.tables.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rules of a network's tables that the schema cannot state. */
final class RouteRules {
  private static final int MOST_WAREHOUSES = 1000;

  private final DataSet data;
  private final Problems problems = new Problems();

  private RouteRules(DataSet data) {
    this.data = data;
  }

  static void check(DataSet data) {
    RouteRules rules = new RouteRules(data);
    rules.warehouses();
    rules.moves();
    rules.scores();
    rules.stored();
    rules.problems.throwIfAny();
  }

  private void warehouses() {
    List<Row> rows = data.rows(RouteTables.WAREHOUSES);
    if (rows.size() > MOST_WAREHOUSES) {
      problems.add(
          rows.get(MOST_WAREHOUSES),
          "warehouse",
          "a network may have at most 1,000 warehouses.",
          "List whole warehouses, not their slots.");
    }
    for (Row row : rows) {
      if (row.text("warehouse").equalsIgnoreCase(Network.OVERFLOW)) {
        problems.add(
            row,
            "warehouse",
            "the name \"overflow\" is kept for items that no warehouse can take.",
            "Give this warehouse another name.");
      }
    }
  }

  private void moves() {
    Map<List<String>, Row> listed = new HashMap<>();
    for (Row row : data.rows(RouteTables.EFFORT)) {
      Row back = listed.get(List.of(row.text("to"), row.text("from")));
      listed.put(List.of(row.text("from"), row.text("to")), row);
      if (row.text("from").equals(row.text("to")) && row.whole("effort") != 0) {
        problems.add(row, "effort", "a move within one warehouse costs 0.", "Remove this row.");
      } else if (back != null && back.whole("effort") != row.whole("effort")) {
        problems.add(
            row,
            "effort",
            "row " + back.number() + " gives " + back.text("effort") + " for the way back.",
            "A row holds for both directions, so keep one.");
      }
    }
  }

  private void scores() {
    if (data.rows(RouteTables.SCORES).isEmpty()) {
      return;
    }
    ScoredValues values = new ScoredValues(data);
    Map<List<String>, Row> listed = new HashMap<>();
    for (Row row : data.rows(RouteTables.SCORES)) {
      Optional<String> meant = values.meantBy(row);
      String attribute = row.text("attribute");
      String value = meant.orElse(row.text("value"));
      Row first =
          listed.putIfAbsent(
              List.of(attribute, value, row.text("outbound"), row.text("warehouse")), row);
      // A type may be scored though none of it is produced.
      if (meant.isEmpty() && !attribute.equals("type")) {
        String table = attribute.equals("colour") ? "colours" : "warehouses";
        problems.add(
            row,
            "value",
            Names.quote(value) + " is not in " + table + ".",
            Names.didYouMean(value, values.allowedIn(row), "Add it there, or remove this row."));
      } else if (first != null) {
        problems.add(
            row,
            "value",
            "this score is listed twice, first in row " + first.number() + ".",
            "Keep one of the rows.");
      }
    }
  }

  private void stored() {
    Map<String, Integer> room = new HashMap<>();
    data.rows(RouteTables.WAREHOUSES)
        .forEach(row -> room.put(row.text("warehouse"), row.whole("capacity")));
    for (Row row : data.rows(RouteTables.STORED)) {
      String warehouse = row.text("warehouse");
      if (!row.isBlank("picked_up")) {
        if (row.dateTime("picked_up").isBefore(row.dateTime("produced"))) {
          problems.add(
              row,
              "picked_up",
              "the item is picked up before it is produced.",
              "Check both times.");
        }
      } else if (room.containsKey(warehouse) && room.merge(warehouse, -1, Integer::sum) == -1) {
        problems.add(
            row,
            "warehouse",
            "with this item, " + Names.quote(warehouse) + " holds more than its capacity.",
            "Report the items that were picked up, or raise the capacity.");
      }
    }
  }
}
