package io.stackyard.routes.catalog;

import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.TableSpec;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The names that the column {@code value} of the scores may hold, which depend on the attribute.
 */
final class ScoredValues {
  private final Map<String, Set<String>> names;

  ScoredValues(DataSet data) {
    names =
        Map.of(
            RouteColumn.INBOUND.spelling(),
                column(data, RouteTables.WAREHOUSES, RouteColumn.WAREHOUSE),
            RouteColumn.TYPE.spelling(), column(data, RouteTables.ITEMS, RouteColumn.TYPE),
            RouteColumn.COLOUR.spelling(), column(data, RouteTables.COLOURS, RouteColumn.COLOUR));
  }

  private static Set<String> column(DataSet data, TableSpec table, RouteColumn column) {
    return data.rows(table).stream()
        .map(row -> row.text(column))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  Set<String> allowedIn(Row score) {
    return names.getOrDefault(score.text(RouteColumn.ATTRIBUTE), Set.of());
  }

  /** The name in its own letter case, if it is known. */
  Optional<String> meantBy(Row score) {
    String value = score.text(RouteColumn.VALUE);
    return allowedIn(score).contains(value)
        ? Optional.of(value)
        : allowedIn(score).stream().filter(value::equalsIgnoreCase).findFirst();
  }
}
