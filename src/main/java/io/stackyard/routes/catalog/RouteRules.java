package io.stackyard.routes.catalog;

import io.stackyard.message.Term;
import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.RouteRefusal;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.Problems;
import io.stackyard.tables.Row;
import io.stackyard.tables.TableFault;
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
          RouteRefusal.TOO_MANY_WAREHOUSES.message(),
          RouteRefusal.LIST_WHOLE_WAREHOUSES.message());
    }
    for (Row row : rows) {
      if (row.text(RouteColumn.WAREHOUSE).equalsIgnoreCase(Network.OVERFLOW)) {
        problems.add(
            row,
            RouteColumn.WAREHOUSE,
            RouteRefusal.OVERFLOW_RESERVED.message(),
            RouteRefusal.RENAME_WAREHOUSE.message());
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
            row,
            RouteColumn.EFFORT,
            RouteRefusal.MOVE_WITHIN_WAREHOUSE.message(),
            RouteRefusal.REMOVE_ROW.message());
      } else if (back != null && back.whole(RouteColumn.EFFORT) != row.whole(RouteColumn.EFFORT)) {
        problems.add(
            row,
            RouteColumn.EFFORT,
            RouteRefusal.WAY_BACK_DIFFERS.message(back.number(), back.text(RouteColumn.EFFORT)),
            RouteRefusal.KEEP_ONE_DIRECTION.message());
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
            TableFault.UNKNOWN_NAME.message(Names.quote(value), Term.TABLE.of(table)),
            Names.didYouMean(value, values.allowedIn(row), RouteRefusal.ADD_OR_REMOVE.message()));
      } else if (first != null) {
        problems.add(
            row,
            RouteColumn.VALUE,
            RouteRefusal.SCORE_TWICE.message(first.number()),
            TableFault.KEEP_ONE_ROW.message());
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
              RouteRefusal.PICKED_BEFORE_PRODUCED.message(),
              RouteRefusal.CHECK_TIMES.message());
        }
      } else if (room.containsKey(warehouse) && room.merge(warehouse, -1, Integer::sum) == -1) {
        problems.add(
            row,
            RouteColumn.WAREHOUSE,
            RouteRefusal.OVER_CAPACITY.message(Names.quote(warehouse)),
            RouteRefusal.REPORT_PICKUPS.message());
      }
    }
  }
}
