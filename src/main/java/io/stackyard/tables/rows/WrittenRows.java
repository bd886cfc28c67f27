package io.stackyard.tables.rows;

import static java.util.Objects.requireNonNull;

import io.stackyard.message.Message;
import io.stackyard.tables.CellType;
import io.stackyard.tables.Column;
import io.stackyard.tables.Note;
import io.stackyard.tables.Notes;
import io.stackyard.tables.Origin;
import io.stackyard.tables.Problem;
import io.stackyard.tables.Problems;
import io.stackyard.tables.TableSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The rows of one table as they were written, from which each step takes what is no data. */
final class WrittenRows {
  /**
   * What the cells outside the table's columns show about a row. Few rows have any.
   *
   * @param lone whether the whole line has one filled cell
   * @param title whether it repeats a line above the header
   * @param label a cell beside the columns that says total, or empty
   * @param surplus a cell beyond the header, or empty
   */
  record Signs(boolean lone, boolean title, String label, String surplus) {
    static final Signs NONE = new Signs(false, false, "", "");
  }

  final TableSpec spec;
  final int width;

  /** The column whose rows add up, or -1. */
  final int quantity;

  /** The column whose code makes a row a quantity of one, or -1. */
  final int piece;

  private final Notes notes;
  private final Problems problems;
  private final List<Value> values = new ArrayList<>();
  private final NavigableMap<Integer, Origin> origins = new TreeMap<>();
  private final List<Signs> signs = new ArrayList<>();
  private final BitSet live = new BitSet();
  private int[] numbers = new int[64];

  WrittenRows(TableSpec spec, Notes notes, Problems problems) {
    this.spec = spec;
    this.width = spec.columns().size();
    this.quantity = spec.exports().counts() ? spec.indexOf(spec.exports().quantity()) : -1;
    this.piece = spec.exports().piece().isEmpty() ? -1 : spec.indexOf(spec.exports().piece());
    this.notes = notes;
    this.problems = problems;
  }

  /** The rows that are added from now on come from this sheet. */
  void begin(Origin origin) {
    origins.put(size(), origin);
  }

  void add(int number, Value[] cells, Signs seen) {
    if (size() == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * size());
    }
    numbers[size()] = number;
    live.set(size());
    Collections.addAll(values, cells);
    signs.add(seen);
  }

  int size() {
    return signs.size();
  }

  /** The rows that are still there, in their order. */
  int[] live() {
    return live.stream().toArray();
  }

  boolean isLive(int row) {
    return live.get(row);
  }

  Value at(int row, int column) {
    return values.get(row * width + column);
  }

  List<Value> at(int row) {
    return values.subList(row * width, (row + 1) * width);
  }

  void set(int row, int column, Value value) {
    values.set(row * width + column, value);
  }

  Signs signs(int row) {
    return signs.get(row);
  }

  int number(int row) {
    return numbers[row];
  }

  Origin origin(int row) {
    return requireNonNull(origins.floorEntry(row)).getValue();
  }

  /** Whether all its cells could be read. */
  boolean isSound(int row) {
    for (int i = 0; i < width; i++) {
      if (at(row, i).fault != null) {
        return false;
      }
    }
    return signs(row).surplus().isEmpty();
  }

  /** Its filled cells, but for flags, which a spreadsheet fills in by itself. */
  List<Value> filled(int row) {
    return at(row).stream()
        .filter(value -> !value.isBlank() && value.column.type() != CellType.YES_NO)
        .toList();
  }

  /** What its quantity is of. An optional column that is blank says nothing. */
  List<String> lot(int row) {
    return spec.exports().lot().stream()
        .map(column -> at(row, spec.indexOf(column)))
        .filter(value -> !value.isBlank() || value.isMissing())
        .map(value -> value.canonical)
        .toList();
  }

  /** Its lot, with all else that sets its goods apart, such as a batch or a hold. */
  List<String> goods(int row) {
    Stream<String> marks =
        at(row).stream()
            .filter(
                value ->
                    value.column.presence() == Column.Presence.OPTIONAL
                        && !value.column.isNumeric())
            .map(value -> value.canonical.equals("no") ? "" : value.canonical);
    return Stream.concat(lot(row).stream(), marks).toList();
  }

  void note(int row, Note.Topic topic, String... about) {
    notes.add(topic, origin(row), number(row), about);
  }

  void skip(int row, Note.Topic topic) {
    live.clear(row);
    note(row, topic);
  }

  /** Reports one problem in place of those of its cells. */
  void refuse(int row, String value, Message cause, Message fix) {
    live.clear(row);
    problems.add(
        new Problem(origin(row).file(), origin(row).sheet(), number(row), "", value, cause, fix));
  }
}
