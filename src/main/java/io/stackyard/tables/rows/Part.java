package io.stackyard.tables.rows;

import io.stackyard.tables.Allowance;
import io.stackyard.tables.Column;
import io.stackyard.tables.Conventions;
import io.stackyard.tables.InputLimits;
import io.stackyard.tables.KnownCodes;
import io.stackyard.tables.Note;
import io.stackyard.tables.Notes;
import io.stackyard.tables.Settings;
import io.stackyard.tables.columns.ColumnPlaces;
import io.stackyard.tables.columns.Header;
import io.stackyard.tables.columns.UnreadColumns;
import io.stackyard.tables.grid.Grid;
import io.stackyard.tables.grid.ReadAhead;
import io.stackyard.tables.values.BadCell;
import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.CellFault;
import io.stackyard.tables.values.Labels;
import io.stackyard.tables.values.Numbers;
import io.stackyard.tables.values.Unit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Takes the lines of one grid into a table's written rows. */
final class Part {
  private static final int MOST_JUDGED = 20_000;
  private static final Cell ONE = new Cell(Cell.Kind.NUMBER, "1");

  final ColumnPlaces places;
  final Conventions conventions;
  final UnreadColumns unread;
  final int firstRow;

  private final Header header;
  private final Grid grid;
  private final WrittenRows rows;
  private final Notes notes;
  private final List<Set<String>> listed;
  private final List<Map<Unit, Map<Cell, Value>>> seen = new ArrayList<>();
  private final List<List<Value>> distinct = new ArrayList<>();
  private final Set<String> titles = new HashSet<>();
  private final Map<String, Boolean> judged = new HashMap<>();
  private final Value[] cells;

  /** Null for settings, where each row has a type of its own. */
  private final Column @Nullable [] columns;

  private int counted;

  Part(
      ColumnPlaces places,
      Conventions conventions,
      WrittenRows rows,
      KnownCodes known,
      Notes notes) {
    this.places = places;
    this.conventions = conventions;
    this.unread = new UnreadColumns(places);
    this.header = places.header;
    this.grid = header.grid;
    this.rows = rows;
    this.notes = notes;
    this.firstRow = rows.size();
    this.cells = new Value[rows.width];
    this.columns =
        header.spec.settings().isEmpty() ? header.spec.columns().toArray(Column[]::new) : null;
    this.listed = header.spec.columns().stream().map(known::listed).toList();
    for (int i = 0; i < rows.width; i++) {
      seen.add(new EnumMap<>(Unit.class));
      distinct.add(new ArrayList<>());
    }
  }

  void read(Allowance allowance) {
    if (grid.mayExceedLimits()) {
      grid.scan(line -> !isBelowHeader(line) || withinLimit(++counted));
    }
    allowance.claimRows(grid.file, Math.min(grid.mostRows(), InputLimits.ROWS), places.present());
    rows.begin(header.origin());
    ReadAhead.scan(grid, this::take);
  }

  /** Each different value of a column. */
  List<Value> values(int column) {
    return distinct.get(column);
  }

  private boolean isBelowHeader(Grid.Line line) {
    boolean below = line.number() > header.line.number();
    for (int i = 0; i < line.cells().size(); i++) {
      if (InputLimits.isTooLong(line.cell(i).text())) {
        throw InputLimits.cellTooLong(
            grid.file, grid.sheet, line.number(), below ? header.line.cell(i).text() : "");
      }
    }
    return below;
  }

  private boolean withinLimit(int count) {
    if (count > InputLimits.ROWS) {
      throw InputLimits.tooManyRows(grid.file, grid.sheet);
    }
    return true;
  }

  private boolean take(Grid.Line line) {
    if (!isBelowHeader(line)) {
      if (line.number() < header.line.number() && titles.size() < Grid.HEAD_ROWS) {
        titles.add(withoutNumbers(line));
      }
    } else if (isRule(line) || !hasOwnCells(line) || header.isRepeatedBy(line)) {
      notes.add(Note.Topic.REPORT_TEXT, header.origin(), line.number());
    } else {
      unread.see(line);
      boolean gaps = false;
      for (int i = 0; i < cells.length; i++) {
        cells[i] = value(line, i);
      }
      if (rows.piece >= 0 && !cells[rows.piece].isBlank() && cells[rows.quantity].isBlank()) {
        cells[rows.quantity] = intern(rows.quantity, cells[rows.quantity].column, ONE, Unit.LOAD);
      }
      for (Value cell : cells) {
        gaps |= cell.isMissing();
      }
      rows.add(line.number(), cells, signs(line, gaps));
    }
    return withinLimit(rows.size());
  }

  /** Printed reports rule their header off with dashes. */
  private static boolean isRule(Grid.Line line) {
    for (Cell cell : line.cells()) {
      String text = cell.text();
      if (!text.isEmpty() && Character.isLetterOrDigit(text.charAt(0))) {
        return false;
      }
      boolean drawn =
          text.startsWith("```") || (text.length() > 1 && StringUtils.containsOnly(text, "-+=_: "));
      if (!cell.isBlank() && !(drawn && cell.kind() == Cell.Kind.TEXT)) {
        return false;
      }
    }
    return true;
  }

  private boolean hasOwnCells(Grid.Line line) {
    for (int i = 0; i < cells.length; i++) {
      if (!places.own(line, i).isBlank()) {
        return true;
      }
    }
    return false;
  }

  private Value value(Grid.Line line, int index) {
    Cell cell = places.cell(line, index);
    Column column =
        columns == null
            ? Settings.columnAt(header.spec, index, places.own(line, 0).text())
            : columns[index];
    boolean merged =
        !line.merged().isEmpty() && places.own(line, index).isBlank() && !cell.isBlank();
    if (merged && index == rows.quantity) {
      // It counts once, and nothing says how these rows share it.
      Value shared = new Value(column, cell, Unit.NONE);
      shared.fault =
          BadCell.of(
              cell.text(), CellFault.MERGED.message(), CellFault.GIVE_EACH_QUANTITY.message());
      return shared;
    }
    boolean ditto = Labels.isDitto(cell.text()) && rows.size() > firstRow;
    if (merged || ditto) {
      notes.add(Note.Topic.FILLED_DOWN, header.origin(), line.number(), column.name());
    }
    return ditto
        ? rows.at(rows.size() - 1, index)
        : intern(index, column, cell, column.isNumeric() ? places.unit(line, index) : Unit.NONE);
  }

  private Value intern(int index, Column column, Cell cell, Unit unit) {
    Map<Cell, Value> same = seen.get(index).get(unit);
    if (same == null) {
      same = new HashMap<>();
      seen.get(index).put(unit, same);
    }
    Value value = same.get(cell);
    if (value == null) {
      value = Value.of(column, cell, unit, listed.get(index));
      conventions.observe(column, value.cell);
      distinct.get(index).add(value);
      if (header.spec.settings().isEmpty()) {
        same.put(cell, value);
      }
    }
    return value;
  }

  private WrittenRows.Signs signs(Grid.Line line, boolean gaps) {
    String label = "";
    String surplus = "";
    for (int i = line.cells().size() - 1; i >= 0; i--) {
      Cell cell = line.cell(i);
      if (!cell.isBlank() && !places.isUsed(i)) {
        label = cell.isText() && mentionsTotal(cell.text()) ? cell.text() : label;
        surplus = i >= header.line.cells().size() && grid.delimiter() != 0 ? cell.text() : surplus;
      }
    }
    boolean lone = line.filled() == 1 && line.merged().isEmpty();
    boolean title = (gaps || lone || !surplus.isEmpty()) && !titles.isEmpty() && isTitle(line);
    return lone || title || !label.isEmpty() || !surplus.isEmpty()
        ? new WrittenRows.Signs(lone, title, label, surplus)
        : WrittenRows.Signs.NONE;
  }

  /** Descriptions repeat, and are costly to take apart. */
  private boolean mentionsTotal(String text) {
    if (judged.size() == MOST_JUDGED) {
      judged.clear();
    }
    return !Numbers.isDigits(text) && judged.computeIfAbsent(text, Labels::mentionsTotal);
  }

  private boolean isTitle(Grid.Line line) {
    String words = withoutNumbers(line);
    return words.length() > 3 && titles.contains(words);
  }

  /** A page's title differs from the first page's in its number and its time. */
  private static String withoutNumbers(Grid.Line line) {
    return line.cells().stream()
        .flatMap(cell -> Labels.words(cell.text()).stream())
        .collect(Collectors.joining());
  }
}
