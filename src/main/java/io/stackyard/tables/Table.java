package io.stackyard.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The rows of one table, in their order. */
public record Table(TableSpec spec, List<Row> rows) {
  /**
   * A table of cells that are already in canonical spelling. Cells that a row lacks at its end are
   * blank.
   */
  public static Table of(TableSpec spec, List<List<String>> cells) {
    Origin origin = Origin.of(spec);
    List<Row> rows = new ArrayList<>(cells.size());
    for (List<String> each : cells) {
      rows.add(new Row(origin, rows.size() + 2, padded(each, spec.columns().size())));
    }
    return new Table(spec, Collections.unmodifiableList(rows));
  }

  private static List<String> padded(List<String> cells, int width) {
    return cells.size() >= width
        ? cells
        : Stream.concat(cells.stream(), Collections.nCopies(width - cells.size(), "").stream())
            .toList();
  }

  public List<List<String>> cells() {
    return rows.stream().map(Row::cells).toList();
  }

  /** The different values of a column, in their order and without the blank. */
  public Set<String> names(String column) {
    int index = spec.indexOf(column);
    Set<String> names = new LinkedHashSet<>();
    rows.forEach(row -> names.add(row.cells().get(index)));
    names.remove("");
    return names;
  }
}
