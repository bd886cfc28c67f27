package io.stackyard.tables.columns;

import static java.util.Objects.requireNonNull;

import io.stackyard.tables.CellType;
import io.stackyard.tables.Column;
import io.stackyard.tables.ExportRules;
import io.stackyard.tables.Origin;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.grid.Grid;
import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.Unit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** The header row of a grid, with the headers in it that may stand for a table's columns. */
public final class Header {
  private static final Pattern SMALL_COUNT =
      Pattern.compile("-?(0|[1-9]\\d{0,2})([.,]\\d+)?( .*)?");

  public final TableSpec spec;
  public final Grid grid;
  public final Grid.Line line;
  final Vocabulary vocabulary;
  final Map<Integer, Vocabulary.Match> matches = new TreeMap<>();
  private final int[] places;

  private Header(Vocabulary vocabulary, Grid grid, Grid.Line line) {
    this.vocabulary = vocabulary;
    this.spec = vocabulary.spec;
    this.grid = grid;
    this.line = line;
    for (int place = 0; place < line.cells().size(); place++) {
      if (line.cell(place).isText() && !line.cell(place).isBlank()) {
        int at = place;
        vocabulary
            .match(HeaderText.of(line.cell(at).text()))
            .ifPresent(match -> matches.put(at, match));
      }
    }
    places = matches.keySet().stream().mapToInt(place -> place).toArray();
    if (!spec.exports().piece().isEmpty()) {
      tellPiecesFromQuantities();
    }
  }

  /** A header such as "Pallet" may stand above codes, or above how many there are. */
  private void tellPiecesFromQuantities() {
    int piece = spec.indexOf(spec.exports().piece());
    int quantity = spec.indexOf(spec.exports().quantity());
    boolean given = matches.values().stream().anyMatch(match -> match.column() == quantity);
    matches.replaceAll(
        (at, match) -> {
          if (match.column() != piece || match.rank() != Vocabulary.Rank.OWN) {
            return match;
          }
          List<String> values = sample(at).stream().map(Cell::shown).toList();
          long counts = values.stream().filter(text -> SMALL_COUNT.matcher(text).matches()).count();
          boolean distinct = given && Set.copyOf(values).size() == values.size();
          // Words such as EUR are kinds of pallet, and lose against the quantity that is given.
          boolean words =
              given
                  && values.stream().noneMatch(text -> StringUtils.containsAny(text, "0123456789"));
          return (2 * counts > values.size() || (values.isEmpty() && !given) || words) && !distinct
              ? new Vocabulary.Match(quantity, Vocabulary.Rank.USUAL, match.text())
              : match;
        });
  }

  /** The row that names the most columns or, if none is telling, the first of the fullest. */
  static Header find(Grid grid, Vocabulary vocabulary) {
    Header best = new Header(vocabulary, grid, new Grid.Line(0, List.of()));
    Header fullest = best;
    Header above = best;
    for (Grid.Line line : grid.head()) {
      Header header = new Header(vocabulary, grid, line);
      if (header.isComplete()) {
        return header.withUnitsBeneath();
      }
      if (above.line.number() == line.number() - 1 && above.matched() + header.matched() > 0) {
        Header twoRows = header.beneath(above);
        if (twoRows.isComplete()) {
          return twoRows;
        }
      }
      best = header.matched() > best.matched() ? header : best;
      fullest = line.filled() > fullest.line.filled() ? header : fullest;
      above = header;
    }
    return best.matched() >= 2 ? best : fullest;
  }

  /**
   * Some reports give the units in a row of their own, as in {@code [kg]} beneath {@code Weight}.
   */
  private Header withUnitsBeneath() {
    int next = grid.head().indexOf(line) + 1;
    if (next == grid.head().size()) {
      return this;
    }
    Grid.Line units = grid.head().get(next);
    List<Cell> cells = new ArrayList<>(line.cells());
    boolean any = false;
    for (int at : matches.keySet()) {
      String text = units.cell(at).text();
      boolean numeric = spec.columns().get(requireNonNull(matches.get(at)).column()).isNumeric();
      if (numeric && Unit.named(text) != Unit.NONE) {
        cells.set(
            at,
            Cell.of(
                Cell.Kind.TEXT,
                line.cell(at).text() + " (" + StringUtils.strip(text, "()[]") + ")"));
      } else if (!text.isEmpty() && !text.matches("[(\\[]\\D*[)\\]]|[-%\\p{Sc}]|EUR")) {
        return this;
      }
      any |= numeric && !text.isEmpty() && !text.equals("-");
    }
    return any ? new Header(vocabulary, grid, new Grid.Line(units.number(), cells)) : this;
  }

  /** A header that is wrapped over two rows, or has a row of groups above it. */
  private Header beneath(Header above) {
    List<Cell> cells = new ArrayList<>();
    for (int at = 0; at < Math.max(line.cells().size(), above.line.cells().size()); at++) {
      Cell joined =
          Cell.of(Cell.Kind.TEXT, above.line.cell(at).text() + " " + line.cell(at).text());
      boolean lowerAlone =
          matches.containsKey(at) && vocabulary.match(HeaderText.of(joined.text())).isEmpty();
      cells.add(lowerAlone ? line.cell(at) : joined);
    }
    return new Header(vocabulary, grid, new Grid.Line(line.number(), cells));
  }

  /** This header for a further sheet that has none, if that sheet's rows fit it. */
  Optional<Header> continuedOn(Grid next) {
    long fitting = next.head().stream().filter(this::fits).count();
    return 2 * fitting > next.head().size() && spec.columns().stream().anyMatch(Column::isNumeric)
        ? Optional.of(new Header(vocabulary, next, new Grid.Line(0, line.cells())))
        : Optional.empty();
  }

  private boolean fits(Grid.Line row) {
    BitSet typed = new BitSet();
    matches.forEach(
        (place, match) -> {
          if (!row.seen(place).isBlank()
              && Contest.hasType(spec.columns().get(match.column()), row.seen(place))) {
            typed.set(match.column());
          }
        });
    return row.cells().size() <= line.cells().size()
        && IntStream.range(0, spec.columns().size())
            .allMatch(
                i -> typed.get(i) || spec.columns().get(i).presence() != Column.Presence.FILLED);
  }

  /** How many of the table's columns it may name. */
  public int matched() {
    return (int)
        matches.values().stream()
            .filter(this::tells)
            .mapToInt(Vocabulary.Match::column)
            .distinct()
            .count();
  }

  private boolean tells(Vocabulary.Match match) {
    return match.rank() != Vocabulary.Rank.LOOSE
        || spec.columns().get(match.column()).type() != CellType.YES_NO;
  }

  public boolean isComplete() {
    return missing().isEmpty();
  }

  List<Column> missing() {
    return IntStream.range(0, spec.columns().size())
        .filter(i -> placeOf(i) < 0)
        .mapToObj(spec.columns()::get)
        .filter(this::needs)
        .toList();
  }

  /** Rows that are one piece each need no quantity. */
  boolean needs(Column column) {
    ExportRules rules = spec.exports();
    boolean pieces = !rules.piece().isEmpty() && placeOf(spec.indexOf(rules.piece())) >= 0;
    return column.presence() != Column.Presence.OPTIONAL
        && !(pieces && column.name().equals(rules.quantity()));
  }

  /** The first place that may hold the column, or -1. */
  public int placeOf(int column) {
    return matches.keySet().stream()
        .filter(at -> requireNonNull(matches.get(at)).column() == column)
        .findFirst()
        .orElse(-1);
  }

  /**
   * Whether a later line is the header again, as on a new page or in a system's own field names.
   */
  public boolean isRepeatedBy(Grid.Line other) {
    if (matches.size() < 2 || !mayBeHeader(other)) {
      return false;
    }
    return matches.entrySet().stream()
        .allMatch(
            match -> {
              Cell cell = other.cell(match.getKey());
              return cell.equals(line.cell(match.getKey()))
                  || vocabulary
                      .match(HeaderText.of(cell.text()))
                      .filter(again -> again.column() == match.getValue().column())
                      .isPresent();
            });
  }

  /** Nearly every row of data has a number or a date, which spares it the look at its words. */
  private boolean mayBeHeader(Grid.Line other) {
    for (int place : places) {
      if (!isWord(other.cell(place))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isWord(Cell cell) {
    return !cell.isBlank() && !Character.isDigit(cell.text().charAt(0));
  }

  /** The first filled cells beneath a header. */
  List<Cell> sample(int place) {
    return grid.head().stream()
        .filter(row -> row.number() > line.number() && row.filled() > 1 && !isRepeatedBy(row))
        .map(row -> row.seen(place))
        .filter(cell -> !cell.isBlank() && !cell.text().startsWith("--"))
        .toList();
  }

  public Origin origin() {
    return new Origin(spec, grid.file, grid.sheet);
  }
}
