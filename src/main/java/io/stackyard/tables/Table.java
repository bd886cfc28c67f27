package io.stackyard.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The rows of one table, in their order. */
public record Table(TableSpec spec, List<Row> rows) {
  /** A table of cells that are already in canonical spelling. */
  public static Table of(TableSpec spec, List<List<String>> cells) {
    Origin origin = Origin.of(spec);
    List<Row> rows = new ArrayList<>(cells.size());
    for (List<String> each : cells) {
      rows.add(new Row(origin, rows.size() + 2, each));
    }
    return new Table(spec, Collections.unmodifiableList(rows));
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
