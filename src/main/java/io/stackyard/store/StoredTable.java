package io.stackyard.store;

import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A table as the database keeps it: stretches of rows, each either spelt out or copied from the
 * table before. Its headers are kept too, so that a later version may add a column.
 */
record StoredTable(List<String> headers, List<Stretch> stretches) {
  /** Marks that a table was removed. */
  static final StoredTable ABSENT = new StoredTable(List.of(), List.of());

  /** Either {@code count} rows of the base, starting at {@code from}, or new rows. */
  record Stretch(int from, int count, List<List<String>> rows) {}

  static StoredTable whole(Table table) {
    return new StoredTable(table.spec().headers(), List.of(new Stretch(0, 0, table.cells())));
  }

  /** Finds rows by hash. A shortest edit script would take quadratic time on a replaced table. */
  static StoredTable difference(Table base, Table table) {
    List<List<String>> before = base.cells();
    List<List<String>> after = table.cells();
    // Most changes touch a row or two, so the ends that stay are not hashed.
    int shorter = Math.min(before.size(), after.size());
    int head = 0;
    while (head < shorter && before.get(head).equals(after.get(head))) {
      head++;
    }
    int tail = 0;
    while (tail < shorter - head
        && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
      tail++;
    }
    List<Stretch> stretches = new ArrayList<>();
    stretches.add(new Stretch(0, head, List.of()));
    stretches.addAll(
        stretches(
            before.subList(0, before.size() - tail), head, after.subList(0, after.size() - tail)));
    stretches.add(new Stretch(before.size() - tail, tail, List.of()));
    stretches.removeIf(stretch -> stretch.count() == 0 && stretch.rows().isEmpty());
    return new StoredTable(table.spec().headers(), stretches);
  }

  private static List<Stretch> stretches(
      List<List<String>> before, int first, List<List<String>> after) {
    Map<List<String>, Integer> places = new HashMap<>();
    for (int i = first; i < before.size(); i++) {
      places.putIfAbsent(before.get(i), i);
    }
    List<Stretch> stretches = new ArrayList<>();
    for (int start = first, end; start < after.size(); start = end) {
      Integer from = places.get(after.get(start));
      end = start + 1;
      if (from == null) {
        while (end < after.size() && !places.containsKey(after.get(end))) {
          end++;
        }
        stretches.add(new Stretch(0, 0, after.subList(start, end)));
      } else {
        int shift = from - start;
        while (end < Math.min(after.size(), before.size() - shift)
            && after.get(end).equals(before.get(end + shift))) {
          end++;
        }
        stretches.add(new Stretch(from, end - start, List.of()));
      }
    }
    return stretches;
  }

  /** Roughly the rows that it takes to write this down. */
  int size() {
    return stretches.stream().mapToInt(stretch -> 1 + stretch.rows().size()).sum();
  }

  /** The rows, given those of the base in the spec's order of columns. */
  List<List<String>> rows(TableSpec spec, List<List<String>> base) {
    int[] source = spec.headers().stream().mapToInt(headers::indexOf).toArray();
    Map<String, String> shared = new HashMap<>();
    List<List<String>> rows = new ArrayList<>();
    for (Stretch stretch : stretches) {
      rows.addAll(base.subList(stretch.from(), stretch.from() + stretch.count()));
      for (List<String> row : stretch.rows()) {
        String[] cells = new String[source.length];
        for (int i = 0; i < cells.length; i++) {
          cells[i] = source[i] < 0 ? "" : shared.computeIfAbsent(row.get(source[i]), text -> text);
        }
        rows.add(List.of(cells));
      }
    }
    return rows;
  }
}
