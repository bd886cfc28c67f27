package io.stackyard.routes.catalog;

import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A type that no item or request of the site has. It may be new, so it is no error. But it may be a
 * slip, and then no request would ever take the item.
 *
 * @param nearest a known type that is spelt nearly alike, or empty
 */
public record UnknownType(String type, String nearest) {
  /** Stored items do not count, or a slip would pass the second time. */
  public static Optional<UnknownType> of(DataSet data, String typed) {
    Set<String> known =
        Stream.of(RouteTables.ITEMS, RouteTables.REQUESTS)
            .flatMap(table -> data.rows(table).stream())
            .map(row -> row.text(RouteColumn.TYPE))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    return Names.match(typed, known).isPresent()
        ? Optional.empty()
        : Optional.of(
            new UnknownType(typed.strip(), Names.nearest(typed.strip(), known).orElse("")));
  }

  public String warning() {
    return "No item or request so far has the type "
        + Names.quote(type)
        + "."
        + (nearest.isEmpty() ? "" : " Did you mean " + Names.quote(nearest) + "?");
  }
}
