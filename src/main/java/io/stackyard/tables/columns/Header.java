package io.stackyard.tables.columns;

import io.stackyard.tables.Column;
import io.stackyard.tables.Names;
import io.stackyard.tables.Problem;
import io.stackyard.tables.Problems;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Reading;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.UnmatchedColumns;
import io.stackyard.tables.grid.Grid;
import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.Spelling;
import io.stackyard.tables.values.Synonyms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The header row of a grid, matched to the columns of one table. */
public final class Header {
  private static final Pattern WITH_UNIT = Pattern.compile("(.+)[(\\[](.+)[)\\]]");
  private static final int ABSENT = -1;
  private static final int CONTESTED = -2;

  public final TableSpec spec;
  public final Grid grid;
  public final Grid.Line line;
  private final int[] places;

  private Header(TableSpec spec, Grid grid, Grid.Line line, List<Map<String, Integer>> spellings) {
    this.spec = spec;
    this.grid = grid;
    this.line = line;
    this.places = new int[spec.columns().size()];
    Arrays.fill(places, ABSENT);
    List<String> folded = line.cells().stream().map(cell -> fold(cell.text())).toList();
    boolean[] taken = new boolean[folded.size()];
    for (Map<String, Integer> rank : spellings) {
      int[] before = places.clone();
      for (int at = 0; at < folded.size(); at++) {
        Integer column = rank.get(folded.get(at));
        if (column != null && !taken[at] && (column == ABSENT || before[column] == ABSENT)) {
          taken[at] = true;
          if (column != ABSENT) {
            places[column] = places[column] == ABSENT ? at : CONTESTED;
          }
        }
      }
    }
  }

  /** The row that names the most columns or, if none is telling, the first of the fullest. */
  public static Header find(Grid grid, TableSpec spec, ReadOptions options) {
    List<Map<String, Integer>> spellings = spellings(spec, options);
    Header best = new Header(spec, grid, new Grid.Line(0, List.of()), spellings);
    Header fullest = best;
    for (Grid.Line line : grid.head()) {
      Header header = new Header(spec, grid, line, spellings);
      if (header.isComplete()) {
        return header;
      }
      best = header.matched() > best.matched() ? header : best;
      fullest = line.filled() > fullest.line.filled() ? header : fullest;
    }
    return best.matched() >= 2 ? best : fullest;
  }

  /** Folded headers with their columns, by rank: the mapping, the names, and the other names. */
  public static List<Map<String, Integer>> spellings(TableSpec spec, ReadOptions options) {
    Map<String, Integer> mapped = new HashMap<>();
    options
        .columns()
        .getOrDefault(spec.name(), Map.of())
        .forEach((header, column) -> mapped.put(fold(header), spec.headers().indexOf(column)));
    mapped.remove("");
    Map<String, Integer> names = new HashMap<>();
    Map<String, Integer> others = new HashMap<>();
    for (int i = 0; i < spec.columns().size(); i++) {
      Column column = spec.columns().get(i);
      names.put(fold(column.name()), i);
      for (String synonym : Synonyms.ofColumn(spec.name(), column.name())) {
        others.putIfAbsent(synonym, i);
      }
      for (String alias : column.aliases()) {
        others.put(fold(alias), i);
      }
    }
    return List.of(mapped, names, others);
  }

  /** Also drops a remark that changes no meaning, as in {@code Quantity (pcs)}. */
  public static String fold(String header) {
    if (header.endsWith(")") || header.endsWith("]")) {
      Matcher parts = WITH_UNIT.matcher(header);
      if (parts.matches() && Synonyms.ofWord("unit").contains(Spelling.fold(parts.group(2)))) {
        return Spelling.fold(parts.group(1));
      }
    }
    String folded = Spelling.fold(header);
    return folded.isEmpty() ? header : folded;
  }

  /** Where the column stands in a line. It is negative if it is not there. */
  public int placeOf(int column) {
    return places[column];
  }

  public int matched() {
    int matched = 0;
    for (int place : places) {
      matched += place == ABSENT ? 0 : 1;
    }
    return matched;
  }

  public boolean isComplete() {
    return unmatched().isEmpty();
  }

  private List<String> unmatched() {
    List<String> unmatched = new ArrayList<>();
    for (int i = 0; i < places.length; i++) {
      Column column = spec.columns().get(i);
      if (places[i] == CONTESTED
          || (places[i] == ABSENT && column.presence() != Column.Presence.OPTIONAL)) {
        unmatched.add(column.name());
      }
    }
    return unmatched;
  }

  private List<String> unusedHeaders() {
    List<Cell> unused = new ArrayList<>(line.cells());
    for (int place : places) {
      if (place >= 0) {
        unused.set(place, Cell.BLANK);
      }
    }
    return unused.stream().filter(cell -> !cell.isBlank()).map(Cell::text).toList();
  }

  /** Says why it is not complete. */
  public void report(Problems problems) {
    if (line.number() == 0) {
      String fix =
          "A table without rows still needs its header: " + String.join(", ", spec.headers()) + ".";
      problems.add(grid.problem(0, "it is empty.", fix));
      return;
    }
    List<String> unused = unusedHeaders();
    String listed = unused.stream().limit(12).map(Names::quote).collect(Collectors.joining(", "));
    String match = "Rename its header, or match it with --columns or on the Import page.";
    for (String column : unmatched()) {
      String cause;
      String fix;
      if (places[spec.indexOf(column)] == CONTESTED) {
        cause = "more than one header stands for this column, among " + listed + ".";
        fix = "Remove one, or choose with --columns or on the Import page.";
      } else {
        cause =
            "this column is missing."
                + (unused.isEmpty() ? "" : " Unknown headers: " + listed + ".");
        fix =
            unused.isEmpty()
                ? "Add it."
                : (Names.didYouMean(column, unused, "") + " " + match).strip();
      }
      problems.add(new Problem(grid.file, grid.sheet, line.number(), column, "", cause, fix));
    }
    problems.add(new UnmatchedColumns(spec.name(), grid.file, grid.sheet, unmatched(), unused));
  }

  public Reading.TableFile describe(int rows) {
    Map<String, String> headers = new LinkedHashMap<>();
    List<String> absent = new ArrayList<>();
    for (int i = 0; i < places.length; i++) {
      if (places[i] >= 0) {
        headers.put(spec.columns().get(i).name(), line.cell(places[i]).text());
      } else {
        absent.add(spec.columns().get(i).name());
      }
    }
    return new Reading.TableFile(
        spec.name(),
        grid.file,
        grid.sheet,
        grid.format(),
        line.number(),
        rows,
        headers,
        unusedHeaders(),
        absent);
  }
}
