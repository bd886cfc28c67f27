package io.stackyard.tables.grid;

import static java.util.Objects.requireNonNullElse;

import io.stackyard.tables.values.Cell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Carries the value of a merged cell down its rows, during one scan. */
final class Merges {
  /** The first column of a merged region, with its rows as a spreadsheet counts them. */
  record Region(int column, int firstRow, int lastRow) {}

  private record Open(Cell cell, int lastRow) {}

  private final Map<Integer, List<Region>> byFirstRow = new HashMap<>();
  private final Map<Integer, Open> open = new HashMap<>();

  void add(Region region) {
    if (region.lastRow() > region.firstRow() && region.column() < Grid.MOST_COLUMNS) {
      byFirstRow.computeIfAbsent(region.firstRow(), row -> new ArrayList<>()).add(region);
    }
  }

  /** Whether a region from a row above takes this place. */
  boolean covers(int row, int column) {
    Open above = open.get(column);
    return above != null && above.lastRow() >= row;
  }

  Grid.Line line(int number, List<Cell> cells) {
    if (open.isEmpty() && byFirstRow.isEmpty()) {
      return new Grid.Line(number, cells);
    }
    open.values().removeIf(above -> above.lastRow() < number);
    Map<Integer, Cell> merged = new HashMap<>();
    open.forEach((column, above) -> merged.put(column, above.cell()));
    Grid.Line line = new Grid.Line(number, cells, merged);
    for (Region region : requireNonNullElse(byFirstRow.remove(number), List.<Region>of())) {
      open.put(region.column(), new Open(line.cell(region.column()), region.lastRow()));
    }
    return line;
  }
}
