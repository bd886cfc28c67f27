package io.stackyard.tables.columns;

import static java.util.Objects.requireNonNull;

import io.stackyard.message.Message;
import io.stackyard.message.Term;
import io.stackyard.tables.CellParser;
import io.stackyard.tables.Column;
import io.stackyard.tables.ExportRules;
import io.stackyard.tables.KnownCodes;
import io.stackyard.tables.Names;
import io.stackyard.tables.Problem;
import io.stackyard.tables.Problems;
import io.stackyard.tables.TableFault;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.UnmatchedColumns;
import io.stackyard.tables.UnmatchedColumns.Doubt;
import io.stackyard.tables.grid.Grid;
import io.stackyard.tables.values.BadCell;
import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.DateOrder;
import io.stackyard.tables.values.DecimalMark;
import io.stackyard.tables.values.Labels;
import io.stackyard.tables.values.Spelling;
import io.stackyard.tables.values.Synonyms;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.Range;
import org.jspecify.annotations.Nullable;

/**
 * Watches the columns of a stock list that are not read, and the words of a status that are not
 * known. No list of names is complete, so what may hold goods back or let them expire is asked.
 */
public final class UnreadColumns {
  private static final int MOST_VALUES = 500;
  private static final int MOST_STATES = 8;
  private static final int MOST_WORDS_ASKED = 20;

  /** A list is printed or counted some days after its latest receipt, but goods last longer. */
  private static final int DAYS_OF_A_LIST = 31;

  private final ColumnPlaces places;
  private final Header header;
  private final @Nullable Column held;
  private final @Nullable Column expires;
  private final List<Watched> watched = new ArrayList<>();
  private final int product;

  /** The different cells of one column, each with its first row. */
  private static final class Watched {
    final int place;
    final Map<Cell, Integer> values = new LinkedHashMap<>();
    final Map<Cell, Cell> byProduct = new HashMap<>();
    boolean variesInAProduct;

    Watched(int place) {
      this.place = place;
    }
  }

  public UnreadColumns(ColumnPlaces places) {
    this.places = places;
    this.header = places.header;
    TableSpec spec = header.spec;
    List<Column> columns = spec.exports().inventory() ? spec.columns() : List.of();
    held = columns.stream().filter(Flag::holdsGoods).findFirst().orElse(null);
    expires =
        columns.stream()
            .filter(column -> column.isExpiry() && places.isAbsent(spec.indexOf(column.name())))
            .findFirst()
            .orElse(null);
    ExportRules.Conversion conversion = spec.exports().conversion();
    product = conversion == null ? 0 : spec.indexOf(conversion.key());
    if (held != null) {
      Stream.concat(
              places.unusedPlaces().stream()
                  .filter(place -> !header.vocabulary.ignores(HeaderText.of(title(place)))),
              places.flags(held).stream().map(Flag::place))
          .forEach(place -> watched.add(new Watched(place)));
    }
  }

  public void see(Grid.Line line) {
    // Totals and footers put their words anywhere.
    if (watched.isEmpty() || places.own(line, product).isBlank()) {
      return;
    }
    for (Watched column : watched) {
      Cell cell = line.seen(column.place);
      if (!cell.isBlank() && (column.values.size() < MOST_VALUES || Flag.soundsLikeAHold(cell))) {
        column.values.putIfAbsent(cell, line.number());
      }
      if (!column.variesInAProduct && column.values.size() <= MOST_STATES) {
        column.variesInAProduct =
            !column
                .byProduct
                .computeIfAbsent(places.own(line, product), first -> cell)
                .equals(cell);
      }
    }
  }

  /**
   * @param latestReceipt as an ISO date, or empty
   */
  public void ask(String latestReceipt, KnownCodes known, Problems problems) {
    LocalDate today = LocalDate.now(ZoneOffset.UTC).plusDays(1);
    LocalDate ahead =
        latestReceipt.isEmpty()
            ? today
            : ObjectUtils.min(today, LocalDate.parse(latestReceipt).plusDays(DAYS_OF_A_LIST));
    List<Doubt> doubts = new ArrayList<>();
    for (Watched column : watched) {
      column
          .values
          .keySet()
          .removeIf(cell -> Labels.isNoValue(cell.text()) || Labels.isNoDate(cell.text()));
      if (places.isUsed(column.place)) {
        askOfWords(column, doubts, problems);
        continue;
      }
      Optional<Cell> date = expires == null ? Optional.empty() : laterDate(column, expires, ahead);
      Optional<Cell> sign = date.or(() -> status(column, known));
      if (sign.isPresent()) {
        String meant = requireNonNull(date.isPresent() ? expires : held).name();
        doubts.add(new Doubt(title(column.place), "", meant));
        TableFault fault = date.isPresent() ? TableFault.UNREAD_EXPIRY : TableFault.UNREAD_STATUS;
        problems.add(
            problem(
                column,
                sign.get(),
                fault.message(Names.quote(sign.get().shown())),
                TableFault.SAY_WHAT_IT_IS.message(Term.COLUMN.of(meant))));
      }
    }
    if (!doubts.isEmpty()) {
      problems.add(
          new UnmatchedColumns(
              header.spec.name(),
              header.grid.file,
              header.grid.sheet,
              List.of(),
              List.of(),
              doubts));
    }
  }

  private void askOfWords(Watched column, List<Doubt> doubts, Problems problems) {
    Flag flag =
        places.flags(requireNonNull(held)).stream()
            .filter(each -> each.place() == column.place)
            .findFirst()
            .orElseThrow();
    for (Cell word :
        column.values.keySet().stream().filter(flag::cannotRead).limit(MOST_WORDS_ASKED).toList()) {
      Doubt doubt = new Doubt(title(column.place), word.text(), flag.column().name());
      doubts.add(doubt);
      problems.add(
          problem(
              column,
              word,
              TableFault.UNKNOWN_STATUS.message(Names.quote(word.text())),
              TableFault.SAY_STATUS.message(Names.quote(doubt.key()))));
    }
  }

  private static Optional<Cell> laterDate(Watched column, Column expires, LocalDate ahead) {
    Map<Cell, LocalDate> dates = new LinkedHashMap<>();
    for (Cell cell : column.values.keySet()) {
      for (DateOrder order : List.of(DateOrder.DMY, DateOrder.MDY)) {
        asExpiry(cell, expires, order).ifPresent(date -> dates.merge(cell, date, ObjectUtils::min));
      }
    }
    // A code or a price can read as a date too, but seldom as one of the coming decades.
    List<Cell> later =
        dates.keySet().stream()
            .filter(cell -> Range.of(ahead, ahead.plusYears(30)).contains(dates.get(cell)))
            .toList();
    return 2 * dates.size() > column.values.size() ? later.stream().findFirst() : Optional.empty();
  }

  private static Optional<LocalDate> asExpiry(Cell cell, Column expires, DateOrder order) {
    try {
      return cell.text().matches("\\d{1,2}\\.\\d\\d|\\d{6}")
          ? Optional.empty()
          : Optional.of(new CellParser(order, order, DecimalMark.AUTO, null).parse(expires, cell))
              .filter(day -> !day.isEmpty())
              .map(LocalDate::parse);
    } catch (BadCell noDate) {
      return Optional.empty();
    }
  }

  /** A word of a hold, a header of a status, marks, or a few words that differ within a product. */
  private Optional<Cell> status(Watched column, KnownCodes known) {
    Set<Cell> values = column.values.keySet();
    HeaderText title = HeaderText.of(title(column.place));
    Optional<Cell> telling = values.stream().filter(Flag::soundsLikeAHold).findFirst();
    if (telling.isPresent() || title.holdsOneOf("word harmless") || values.size() > MOST_STATES) {
      return telling;
    }
    boolean words =
        values.stream().allMatch(cell -> cell.text().chars().noneMatch(Character::isDigit));
    List<Optional<Boolean>> flags =
        values.stream().map(cell -> Labels.yesOrNo(cell.text())).toList();
    boolean marks = flags.contains(Optional.of(true)) && !flags.contains(Optional.<Boolean>empty());
    boolean states =
        values.stream()
            .anyMatch(
                cell ->
                    cell.text().length() > 2
                        && Synonyms.of("no held").contains(Spelling.fold(cell.text())));
    boolean varied =
        column.variesInAProduct && values.stream().noneMatch(cell -> known.isName(cell.text()));
    return title.holdsOneOf("word status") || (words && (marks || states || varied))
        ? values.stream().findFirst()
        : Optional.empty();
  }

  private String title(int place) {
    return header.line.cell(place).text();
  }

  private Problem problem(Watched column, Cell cell, Message cause, Message fix) {
    return new Problem(
        header.grid.file,
        header.grid.sheet,
        requireNonNull(column.values.get(cell)),
        title(column.place),
        cell.text(),
        cause,
        fix);
  }
}
