package io.stackyard.tables;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/**
 * A table to write out. A cell is a string, a number, a boolean, a date or a date with a time. A
 * blank is the empty string.
 */
public record Sheet(String name, List<String> headers, List<List<Object>> rows) {
  public static Sheet of(Table table) {
    return new Sheet(
        table.spec().name(),
        table.spec().headers(),
        table.rows().stream().map(row -> List.<Object>copyOf(row.cells())).toList());
  }

  public static <T> Sheet of(
      String name, List<String> headers, Collection<T> items, Function<T, List<Object>> cells) {
    return new Sheet(name, headers, items.stream().map(cells).toList());
  }
}
