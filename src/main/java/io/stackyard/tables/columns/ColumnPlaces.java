package io.stackyard.tables.columns;

import io.stackyard.tables.CellType;
import io.stackyard.tables.Column;
import io.stackyard.tables.ExportRules;
import io.stackyard.tables.KnownCodes;
import io.stackyard.tables.Names;
import io.stackyard.tables.Note;
import io.stackyard.tables.Notes;
import io.stackyard.tables.Reading;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.grid.Grid;
import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.Dates;
import io.stackyard.tables.values.Unit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Where each column of a table stands in the lines of one grid. */
public final class ColumnPlaces {
  public final Header header;

  private final TableSpec spec;
  private final List<List<Candidate>> chosen = new ArrayList<>();
  private final List<List<Flag>> flags = new ArrayList<>();
  private final int[] places;
  private final BitSet used = new BitSet();
  private final int unitPlace;
  private final int timePlace;
  private final int timed;
  private final int quantity;

  public ColumnPlaces(Header header, KnownCodes known, Notes notes) {
    this.header = header;
    this.spec = header.spec;
    this.places = new int[spec.columns().size()];
    for (int i = 0; i < places.length; i++) {
      Column column = spec.columns().get(i);
      List<Candidate> left = choose(i, known, notes);
      chosen.add(left);
      flags.add(
          column.type() == CellType.YES_NO
              ? left.stream().map(each -> Flag.of(column, each, header.vocabulary)).toList()
              : List.of());
      places[i] = left.isEmpty() ? -1 : left.get(0).place();
      if (!isContested(i)) {
        left.forEach(each -> used.set(each.place()));
      }
    }
    quantity = spec.exports().counts() ? spec.indexOf(spec.exports().quantity()) : -1;
    ExportRules.Age age = spec.exports().age();
    timed =
        age != null
            ? spec.indexOf(age.date())
            : spec.columns().stream().map(Column::type).toList().indexOf(CellType.DATE_TIME);
    timePlace = timed < 0 ? -1 : companion("time", cell -> Dates.timeOfDay(cell).isPresent());
    unitPlace =
        spec.exports().counts()
            ? companion("unit", cell -> Unit.named(cell.text()) != Unit.NONE)
            : -1;
  }

  private List<Candidate> choose(int index, KnownCodes known, Notes notes) {
    Column column = spec.columns().get(index);
    List<Candidate> all = new ArrayList<>();
    header.matches.forEach(
        (place, match) -> {
          if (match.column() == index) {
            all.add(
                new Candidate(place, header.line.cell(place).text(), match, header.sample(place)));
          }
        });
    if (column.type() == CellType.YES_NO) {
      return chooseFlags(column, all, notes);
    }
    List<Candidate> left = all;
    if (all.size() > 1) {
      Contest contest = Contest.of(column, all, known.inUse(column, table -> true));
      left = contest.left();
      for (Candidate other : all) {
        if (left.size() == 1
            && !left.contains(other)
            && left.get(0).rank() != Vocabulary.Rank.MAPPED) {
          Note.Topic topic = contest.guessed() ? Note.Topic.GUESSED : Note.Topic.CHOSEN;
          notes.add(
              topic,
              header.origin(),
              0,
              Names.quote(left.get(0).header()),
              column.name(),
              Names.quote(other.header()));
        }
      }
    }
    if (left.size() == 1
        && left.get(0).rank() == Vocabulary.Rank.LOOSE
        && !left.get(0).match().text().remark().isEmpty()) {
      notes.add(
          Note.Topic.REMARK, header.origin(), 0, Names.quote(left.get(0).header()), column.name());
    }
    return left;
  }

  /** Flags do not compete: a stack is blocked if any of them says so. */
  private List<Candidate> chooseFlags(Column column, List<Candidate> all, Notes notes) {
    boolean told =
        !Flag.holdsGoods(column)
            && all.stream().anyMatch(each -> each.rank() == Vocabulary.Rank.MAPPED);
    List<Candidate> taken =
        all.stream()
            .filter(
                each ->
                    told
                        ? each.rank() == Vocabulary.Rank.MAPPED
                        : each.rank() != Vocabulary.Rank.LOOSE
                            || Flag.of(column, each, header.vocabulary).bearsOut())
            .toList();
    for (Candidate each : all) {
      boolean opposite = Flag.of(column, each, header.vocabulary).opposite();
      if (each.rank() == Vocabulary.Rank.LOOSE ? !told : opposite) {
        Note.Topic topic =
            !taken.contains(each)
                ? Note.Topic.IGNORED_FLAG
                : opposite ? Note.Topic.OPPOSITE : Note.Topic.FLAG;
        notes.add(topic, header.origin(), 0, Names.quote(each.header()), column.name());
      }
    }
    return taken;
  }

  /** A column that is none of the table's, but gives one of them its unit or its time of day. */
  private int companion(String kind, Predicate<Cell> fits) {
    for (int place : unusedPlaces()) {
      HeaderText text = HeaderText.of(header.line.cell(place).text());
      if (text.isOneOf("companion " + kind)
          && !header.vocabulary.ignores(text)
          && header.sample(place).stream().anyMatch(fits)) {
        used.set(place);
        return place;
      }
    }
    return -1;
  }

  /** The column's own cell in a line. */
  public Cell own(Grid.Line line, int column) {
    return line.cell(places[column]);
  }

  /** The column's cell, with what merged cells and other columns add to it. */
  public Cell cell(Grid.Line line, int column) {
    if (!flags.get(column).isEmpty()) {
      return Flag.any(flags.get(column), line);
    }
    Cell cell = line.seen(places[column]);
    if (column != timed || timePlace < 0 || cell.isBlank()) {
      return cell;
    }
    return Dates.timeOfDay(line.seen(timePlace))
        .map(time -> Dates.withTime(cell, time))
        .orElse(cell);
  }

  /** The unit that the header gives a number, or for a quantity the line's own column of units. */
  public Unit unit(Grid.Line line, int column) {
    Unit named = places[column] < 0 ? Unit.NONE : chosen.get(column).get(0).match().text().unit();
    if (column != quantity) {
      return named;
    } else if (named == Unit.PIECE
        && spec.exports().conversion() != null
        && Unit.named(chosen.get(column).get(0).header()) == named) {
      // A system's default unit may count pallets, but whoever heads a column "pieces" means them.
      return Unit.OTHER;
    }
    return named == Unit.NONE && unitPlace >= 0 ? Unit.named(line.seen(unitPlace).text()) : named;
  }

  /** How many of the table's columns the grid has. The others take next to no memory. */
  public int present() {
    return (int) IntStream.of(places).filter(place -> place >= 0).count();
  }

  public boolean isUsed(int place) {
    return used.get(place);
  }

  List<Flag> flags(Column column) {
    return flags.get(spec.indexOf(column.name()));
  }

  boolean isAbsent(int column) {
    return places[column] < 0;
  }

  boolean isContested(int column) {
    return flags.get(column).isEmpty() && chosen.get(column).size() > 1;
  }

  List<Integer> unusedPlaces() {
    return IntStream.range(0, header.line.cells().size())
        .filter(place -> !used.get(place) && !header.line.cell(place).isBlank())
        .boxed()
        .toList();
  }

  List<String> unusedHeaders() {
    return unusedPlaces().stream().map(place -> header.line.cell(place).text()).toList();
  }

  public Reading.TableFile describe(int rows) {
    Map<String, String> headers = new LinkedHashMap<>();
    List<String> absent = new ArrayList<>();
    for (int i = 0; i < places.length; i++) {
      if (isAbsent(i)) {
        absent.add(spec.columns().get(i).name());
      } else {
        headers.put(spec.columns().get(i).name(), header.line.cell(places[i]).text());
      }
    }
    Grid grid = header.grid;
    return new Reading.TableFile(
        spec.name(),
        grid.file,
        grid.sheet,
        grid.format(),
        header.line.number(),
        rows,
        headers,
        unusedHeaders(),
        absent);
  }
}
