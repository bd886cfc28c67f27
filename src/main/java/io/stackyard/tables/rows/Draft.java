package io.stackyard.tables.rows;

import io.stackyard.tables.CellParser;
import io.stackyard.tables.Column;
import io.stackyard.tables.Conventions;
import io.stackyard.tables.InputLimits;
import io.stackyard.tables.Names;
import io.stackyard.tables.Origin;
import io.stackyard.tables.Problem;
import io.stackyard.tables.Problems;
import io.stackyard.tables.Reading;
import io.stackyard.tables.Row;
import io.stackyard.tables.Settings;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.columns.Header;
import io.stackyard.tables.grid.Grid;
import io.stackyard.tables.values.BadCell;
import io.stackyard.tables.values.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table's cells as they were written, until the whole data set has shown its conventions. Equal
 * cells of a column are kept and parsed once, so its rows share their strings.
 */
public final class Draft {
  /** So that one wrong column does not crowd the other problems off the list. */
  private static final int MOST_PER_COLUMN = 20;

  private static final class Value {
    final Column column;
    final Cell cell;
    @Nullable String canonical;
    @Nullable BadCell fault;

    Value(Column column, Cell cell) {
      this.column = column;
      this.cell = cell;
    }
  }

  private final Header header;
  private final TableSpec spec;
  private final Grid grid;
  private final Origin origin;
  private final Problems problems;
  private final int width;
  private final List<Value> values = new ArrayList<>();
  private final int[] faults;
  private int[] numbers = new int[64];
  private int size;

  public Draft(Header header, Conventions conventions, Problems problems) {
    this.header = header;
    this.spec = header.spec;
    this.grid = header.grid;
    this.origin = new Origin(spec, grid.file, grid.sheet);
    this.problems = problems;
    this.width = spec.columns().size();
    this.faults = new int[width];
    conventions.observeDelimiter(grid.delimiter());
    if (grid.mayExceedLimits()) {
      grid.scan(line -> !isData(line) || count());
      size = 0;
    }
    List<Map<Cell, Value>> seen =
        Stream.<Map<Cell, Value>>generate(HashMap::new).limit(width).toList();
    grid.scan(line -> !isData(line) || keep(line, seen, conventions));
  }

  /** Printed reports repeat their header on each page, and rule it off with dashes. */
  private boolean isData(Grid.Line line) {
    boolean rule = true;
    for (int i = 0; i < line.cells().size(); i++) {
      Cell cell = line.cell(i);
      if (InputLimits.isTooLong(cell.text())) {
        String column = line.number() > header.line.number() ? header.line.cell(i).text() : "";
        throw InputLimits.cellTooLong(grid.file, grid.sheet, line.number(), column);
      }
      rule = rule && (cell.isBlank() || isRule(cell));
    }
    return line.number() > header.line.number()
        && !rule
        && !line.cells().equals(header.line.cells());
  }

  private static boolean isRule(Cell cell) {
    return cell.kind() == Cell.Kind.TEXT
        && (cell.text().startsWith("```")
            || (cell.text().startsWith("--") && cell.text().matches("[-+ ]+")));
  }

  private boolean count() {
    if (++size > InputLimits.ROWS) {
      throw InputLimits.tooManyRows(grid.file, grid.sheet);
    }
    return true;
  }

  private boolean keep(Grid.Line line, List<Map<Cell, Value>> seen, Conventions conventions) {
    for (int i = header.line.cells().size();
        i < line.cells().size() && grid.delimiter() != 0;
        i++) {
      if (!line.cell(i).isBlank()) {
        problems.add(
            grid.problem(
                line.number(),
                "it has more cells than the header, such as "
                    + Names.quote(line.cell(i).text())
                    + ".",
                "Put quotation marks around a cell that holds the delimiter, or name the column."));
        return true;
      }
    }
    if (size == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * size);
    }
    numbers[size] = line.number();
    for (int i = 0; i < width; i++) {
      Cell cell = line.cell(header.placeOf(i));
      Value value = seen.get(i).get(cell);
      if (value == null) {
        value = new Value(Settings.columnAt(spec, i, line.cell(header.placeOf(0)).text()), cell);
        conventions.observe(value.column, cell);
        if (spec.settings().isEmpty()) {
          seen.get(i).put(cell, value);
        }
      }
      values.add(value);
    }
    return count();
  }

  public Reading.TableFile describe() {
    return header.describe(size);
  }

  /** The table, in which a cell that is reported as a problem is blank. */
  public Table finish(CellParser parser) {
    List<Row> rows = new ArrayList<>(size);
    String[] cells = new String[width];
    for (int r = 0; r < size; r++) {
      boolean sound = true;
      for (int i = 0; i < width; i++) {
        Value value = values.get(r * width + i);
        cells[i] = parse(parser, i, value);
        sound &= value.fault == null;
      }
      Row row = new Row(origin, numbers[r], List.of(cells));
      boolean last = r == size - 1;
      Optional<Problem> stray =
          last || (!sound && !problems.isFull())
              ? StrayRows.explain(row, written(r), sound, last ? rows : List.of())
              : Optional.empty();
      if (stray.isPresent()) {
        problems.add(stray.get());
      } else {
        rows.add(row);
        if (!sound) {
          report(r);
        }
      }
    }
    values.clear();
    return new Table(spec, Collections.unmodifiableList(rows));
  }

  private String parse(CellParser parser, int index, Value value) {
    if (value.canonical == null) {
      try {
        value.canonical = Settings.parse(parser, spec, index, value.column, value.cell);
      } catch (BadCell bad) {
        value.fault = bad;
        value.canonical = "";
      }
    }
    return value.canonical;
  }

  private List<Cell> written(int row) {
    return values.subList(row * width, (row + 1) * width).stream()
        .map(value -> value.cell)
        .toList();
  }

  private void report(int row) {
    for (int i = 0; i < width; i++) {
      Value value = values.get(row * width + i);
      if (value.fault != null) {
        if (faults[i]++ < (value.fault.isAmbiguous() ? 3 : MOST_PER_COLUMN)) {
          problems.add(Problem.of(value.fault, origin, numbers[row], spec.columns().get(i).name()));
        } else {
          problems.countUnlisted();
        }
      }
    }
  }
}
