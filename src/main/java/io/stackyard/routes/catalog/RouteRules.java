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
          RouteColumn.WAREHOUSE,
          "a network may have at most 1,000 warehouses.",
          "List whole warehouses, not their slots.");
    }
    for (Row row : rows) {
      if (row.text(RouteColumn.WAREHOUSE).equalsIgnoreCase(Network.OVERFLOW)) {
        problems.add(
            row,
            RouteColumn.WAREHOUSE,
            "the name \"overflow\" is kept for items that no warehouse can take.",
            "Give this warehouse another name.");
      }
    }
  }

  private void moves() {
    Map<List<String>, Row> listed = new HashMap<>();
    for (Row row : data.rows(RouteTables.EFFORT)) {
      Row back = listed.get(List.of(row.text(RouteColumn.TO), row.text(RouteColumn.FROM)));
      listed.put(List.of(row.text(RouteColumn.FROM), row.text(RouteColumn.TO)), row);
      if (row.text(RouteColumn.FROM).equals(row.text(RouteColumn.TO))
          && row.whole(RouteColumn.EFFORT) != 0) {
        problems.add(
            row, RouteColumn.EFFORT, "a move within one warehouse costs 0.", "Remove this row.");
      } else if (back != null && back.whole(RouteColumn.EFFORT) != row.whole(RouteColumn.EFFORT)) {
        problems.add(
            row,
            RouteColumn.EFFORT,
            "row "
                + back.number()
                + " gives "
                + back.text(RouteColumn.EFFORT)
                + " for the way back.",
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
      String attribute = row.text(RouteColumn.ATTRIBUTE);
      String value = meant.orElse(row.text(RouteColumn.VALUE));
      Row first =
          listed.putIfAbsent(
              List.of(
                  attribute,
                  value,
                  row.text(RouteColumn.OUTBOUND),
                  row.text(RouteColumn.WAREHOUSE)),
              row);
      // A type may be scored though none of it is produced.
      if (meant.isEmpty() && !attribute.equals(RouteColumn.TYPE.spelling())) {
        String table =
            (attribute.equals(RouteColumn.COLOUR.spelling())
                    ? RouteTables.COLOURS
                    : RouteTables.WAREHOUSES)
                .name();
        problems.add(
            row,
            RouteColumn.VALUE,
            Names.quote(value) + " is not in " + table + ".",
            Names.didYouMean(value, values.allowedIn(row), "Add it there, or remove this row."));
      } else if (first != null) {
        problems.add(
            row,
            RouteColumn.VALUE,
            "this score is listed twice, first in row " + first.number() + ".",
            "Keep one of the rows.");
      }
    }
  }

  private void stored() {
    Map<String, Integer> room = new HashMap<>();
    data.rows(RouteTables.WAREHOUSES)
        .forEach(row -> room.put(row.text(RouteColumn.WAREHOUSE), row.whole(RouteColumn.CAPACITY)));
    for (Row row : data.rows(RouteTables.STORED)) {
      String warehouse = row.text(RouteColumn.WAREHOUSE);
      if (!row.isBlank(RouteColumn.PICKED_UP)) {
        if (row.dateTime(RouteColumn.PICKED_UP).isBefore(row.dateTime(RouteColumn.PRODUCED))) {
          problems.add(
              row,
              RouteColumn.PICKED_UP,
              "the item is picked up before it is produced.",
              "Check both times.");
        }
      } else if (room.containsKey(warehouse) && room.merge(warehouse, -1, Integer::sum) == -1) {
        problems.add(
            row,
            RouteColumn.WAREHOUSE,
            "with this item, " + Names.quote(warehouse) + " holds more than its capacity.",
            "Report the items that were picked up, or raise the capacity.");
      }
    }
  }
}
