package io.stackyard.tables.rows;

import static java.util.Objects.requireNonNull;

import io.stackyard.tables.Allowance;
import io.stackyard.tables.CellParser;
import io.stackyard.tables.CellType;
import io.stackyard.tables.Column;
import io.stackyard.tables.Conventions;
import io.stackyard.tables.ExportRules;
import io.stackyard.tables.KnownCodes;
import io.stackyard.tables.Names;
import io.stackyard.tables.Notes;
import io.stackyard.tables.Origin;
import io.stackyard.tables.Problem;
import io.stackyard.tables.Problems;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Reading;
import io.stackyard.tables.Row;
import io.stackyard.tables.Settings;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableFault;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.columns.ColumnPlaces;
import io.stackyard.tables.columns.Placement;
import io.stackyard.tables.values.BadCell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table's cells as they were written, until every file has shown its conventions. Finishing takes
 * out what is no data, and gives each cell its canonical spelling.
 */
public final class Draft {
  /** So that one wrong column does not crowd the other problems off the list. */
  private static final int MOST_PER_COLUMN = 20;

  private final TableSpec spec;
  private final KnownCodes known;
  private final Notes notes;
  private final Problems problems;
  private final WrittenRows rows;
  private final List<Part> parts = new ArrayList<>();
  private final NavigableMap<Integer, CellParser> parsers = new TreeMap<>();
  private final int[] faults;

  public Draft(TableSpec spec, KnownCodes known, Notes notes, Problems problems) {
    this.spec = spec;
    this.known = known;
    this.notes = notes;
    this.problems = problems;
    this.rows = new WrittenRows(spec, notes, problems);
    this.faults = new int[rows.width];
  }

  /** Takes the rows of a file, or of one of the sheets that the table is spread over. */
  public void add(ColumnPlaces places, Conventions conventions, Allowance allowance) {
    Part part = new Part(places, conventions, rows, known, notes);
    parts.add(part);
    part.read(allowance);
    for (int i = 0; i < rows.width; i++) {
      if (spec.columns().get(i).type() == CellType.TEXT) {
        known.expect(
            spec,
            spec.columns().get(i),
            values(i).stream()
                .map(value -> value.cell.shown())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.toSet()));
      }
    }
  }

  private List<Value> values(int column) {
    return parts.stream().flatMap(part -> part.values(column).stream()).toList();
  }

  /** The table, in which a cell that is reported as a problem is blank. */
  public Table finish(Function<Conventions, CellParser> parserOf, ReadOptions options) {
    parts.forEach(part -> parse(part, parserOf.apply(part.conventions)));
    parts.forEach(part -> part.unread.ask(latestReceipt(part), known, problems));
    Map<Column, Set<String>> real = new HashMap<>();
    for (int i = 0; i < rows.width; i++) {
      Column column = spec.columns().get(i);
      if (column.reference() != null) {
        new Respelling(spec, column, known, options).apply(values(i));
        real.put(
            column,
            known.inUse(column, other -> other.exports().inventory() && !other.equals(spec)));
      }
    }
    Predicate<Value> isCode =
        value ->
            value.canonical.equals(ReadOptions.SIDE)
                || real.getOrDefault(value.column, Set.of()).contains(value.canonical);
    new ReportText(rows, isCode).skip(options);
    new Totals(rows, isCode).skip();
    DayTotals.skip(rows, known);
    if (spec.exports().counts()) {
      refuseCopies();
      Quantities quantities = new Quantities(rows);
      quantities.netReversals();
      if (spec.exports().conversion() != null) {
        quantities.convert(spec.exports().conversion(), known.data());
      }
      quantities.check(row -> requireNonNull(parsers.floorEntry(row)).getValue());
    }
    if (spec.exports().age() != null) {
      Ages.number(rows, spec.exports().age());
    }
    return table();
  }

  private String latestReceipt(Part part) {
    ExportRules.Age age = spec.exports().age();
    return age == null
        ? ""
        : part.values(spec.indexOf(age.date())).stream()
            .map(value -> value.canonical)
            .max(Comparator.naturalOrder())
            .orElse("");
  }

  private void parse(Part part, CellParser parser) {
    parsers.put(part.firstRow, parser);
    for (int i = 0; i < rows.width; i++) {
      for (Value value : part.values(i)) {
        if (i == rows.quantity) {
          value.parseAmount(parser);
        } else {
          value.parse(parser);
        }
        if (i == Settings.NAME && !spec.settings().isEmpty() && value.fault == null) {
          Settings.find(spec, value.canonical)
              .ifPresentOrElse(
                  setting -> value.canonical = setting.name(),
                  () -> value.refuse(Settings.unknown(spec, value.canonical)));
        }
      }
    }
  }

  /**
   * A sheet that mostly repeats an earlier one is a copy or an older count, and no further part.
   */
  private void refuseCopies() {
    if (parts.size() == 1) {
      return;
    }
    Set<List<Object>> earlier = new HashSet<>();
    for (Part part : parts) {
      List<List<Object>> lots =
          rowsOf(part)
              .mapToObj(
                  row ->
                      List.<Object>of(
                          rows.lot(row),
                          spec.datedBy() == null ? "" : rows.at(row, rows.quantity).cell))
              .toList();
      if (2 * lots.stream().filter(earlier::contains).count() > lots.size()) {
        Origin first = parts.get(0).places.header.origin();
        problems.add(
            Placement.twice(part.places.header, Problem.place(first.file(), first.sheet())));
      }
      earlier.addAll(lots);
    }
  }

  private IntStream rowsOf(Part part) {
    int next = parts.indexOf(part) + 1;
    return IntStream.range(
            part.firstRow, next == parts.size() ? rows.size() : parts.get(next).firstRow)
        .filter(rows::isLive);
  }

  public List<Reading.TableFile> describe() {
    return parts.stream().map(part -> part.places.describe((int) rowsOf(part).count())).toList();
  }

  private Table table() {
    List<Row> table = new ArrayList<>(rows.size());
    String[] cells = new String[rows.width];
    for (int row : rows.live()) {
      if (!rows.isSound(row) && refusedWhole(row)) {
        continue;
      }
      for (int i = 0; i < cells.length; i++) {
        Value value = rows.at(row, i);
        cells[i] = value.canonical;
        if (value.fault != null) {
          report(row, i, value.fault);
        } else if (value.topic != null) {
          rows.note(row, value.topic, value.noted.toArray(String[]::new));
        }
      }
      table.add(new Row(rows.origin(row), rows.number(row), List.of(cells)));
    }
    return new Table(spec, Collections.unmodifiableList(table));
  }

  private boolean refusedWhole(int row) {
    String surplus = rows.signs(row).surplus();
    List<Value> filled = rows.filled(row);
    if (!surplus.isEmpty()) {
      rows.refuse(
          row,
          "",
          TableFault.SURPLUS_CELLS.message(Names.quote(surplus)),
          TableFault.QUOTE_DELIMITER.message());
    } else if (filled.size() == 1 && rows.width > 2) {
      String text = filled.get(0).cell.text();
      rows.refuse(
          row,
          text,
          TableFault.LONE_CELL.message(Names.quote(text)),
          TableFault.DELETE_NOTE.message());
    }
    return !rows.isLive(row);
  }

  private void report(int row, int column, BadCell fault) {
    if (faults[column]++ < (fault.isAmbiguous() ? 3 : MOST_PER_COLUMN)) {
      problems.add(
          Problem.of(fault, rows.origin(row), rows.number(row), spec.columns().get(column).name()));
    } else {
      problems.countUnlisted();
    }
  }
}
