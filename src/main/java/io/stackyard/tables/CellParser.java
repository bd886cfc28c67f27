package io.stackyard.tables;

import io.stackyard.message.Message;
import io.stackyard.tables.values.Accidents;
import io.stackyard.tables.values.BadCell;
import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.CellFault;
import io.stackyard.tables.values.DateOrder;
import io.stackyard.tables.values.Dates;
import io.stackyard.tables.values.DecimalMark;
import io.stackyard.tables.values.Labels;
import io.stackyard.tables.values.Numbers;
import io.stackyard.tables.values.Spelling;
import io.stackyard.tables.values.Synonyms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Checks a cell against its column, and gives its canonical spelling.
 *
 * @param dottedOrder the order of dates such as {@code 02.03.2026}
 * @param zone the site's, into which a time with an offset is turned. Without one, it is as
 *     written.
 */
public record CellParser(
    DateOrder dateOrder, DateOrder dottedOrder, DecimalMark decimalMark, @Nullable ZoneId zone) {
  /** For a glance at a cell, whose file's conventions are not known yet. */
  public static final CellParser ANYWHERE =
      new CellParser(DateOrder.AUTO, DateOrder.AUTO, DecimalMark.AUTO, null);

  private static final Message AS_TEXT = CellFault.FORMAT_AS_TEXT.message();

  public String parse(Column column, Cell cell) throws BadCell {
    String text = cell.text();
    if (cell.isBlank()) {
      if (column.presence() == Column.Presence.FILLED) {
        throw BadCell.of("", CellFault.EMPTY.message(), CellFault.FILL_IN.message());
      }
      return "";
    }
    if (cell.kind() == Cell.Kind.ERROR
        || (cell.kind() == Cell.Kind.TEXT && Accidents.isFailedFormula(text))) {
      throw BadCell.of(text, CellFault.FAILED_FORMULA.message(), CellFault.RECALCULATE.message());
    }
    if (cell.kind() == Cell.Kind.TEXT && column.reference() != null && text.indexOf('\n') >= 0) {
      throw BadCell.of(text, CellFault.BROKEN_CODE.message(), CellFault.JOIN_LINES.message());
    }
    return switch (column.type()) {
      case TEXT -> column.choices().isEmpty() ? code(cell) : choice(column, text);
      case WHOLE, DECIMAL -> number(column, cell);
      case DATE -> column.isExpiry() ? expiry(cell) : moment(text).toLocalDate().toString();
      case DATE_TIME -> dateTime(text);
      case YES_NO -> yesOrNo(text);
    };
  }

  private static String code(Cell cell) throws BadCell {
    String text = cell.shown();
    if (cell.kind() == Cell.Kind.DATE) {
      throw BadCell.of(text, CellFault.CODE_BECAME_DATE.message(), AS_TEXT);
    }
    if ((cell.kind() == Cell.Kind.TEXT && Accidents.isRoundedCode(text))
        || (cell.kind() == Cell.Kind.NUMBER
            && cell.text().length() > Numbers.EXCEL_DIGITS
            && Numbers.isDigits(text))) {
      throw BadCell.of(text, CellFault.CODE_BECAME_NUMBER.message(), AS_TEXT);
    }
    if (!Spelling.isPrintableAscii(text) && text.codePoints().anyMatch(CellParser::isDamaged)) {
      throw BadCell.of(
          text, CellFault.DAMAGED_CHARACTER.message(), CellFault.ENTER_AGAIN.message());
    }
    return text;
  }

  private static boolean isDamaged(int c) {
    return (c >= 0xFFFD && c <= 0xFFFF)
        || Character.getType(c) == Character.SURROGATE
        || (Character.isISOControl(c) && c != '\n' && c != '\t');
  }

  /** Folding drops a number's point too, so it is kept to words. */
  private static boolean isSameWord(String choice, String text) {
    return StringUtils.isAlpha(choice) && Spelling.fold(choice).equals(Spelling.fold(text));
  }

  private static String choice(Column column, String text) throws BadCell {
    for (String choice : column.choices()) {
      if (choice.equalsIgnoreCase(text)
          || isSameWord(choice, text)
          || Synonyms.ofWord(choice).contains(Spelling.fold(text))) {
        return choice;
      }
    }
    throw BadCell.of(
        text,
        CellFault.NOT_A_CHOICE.message(),
        CellFault.USE_ONE_OF.message(String.join(", ", column.choices())));
  }

  /** The number in a cell, whatever its column allows. */
  public BigDecimal amount(Cell cell) throws BadCell {
    if (cell.kind() == Cell.Kind.DATE) {
      throw BadCell.of(
          cell.text(), CellFault.DATE_FOR_NUMBER.message(), CellFault.FORMAT_AS_NUMBERS.message());
    }
    return cell.isText() || cell.kind() == Cell.Kind.ERROR
        ? Numbers.parse(cell.text(), decimalMark)
        : new BigDecimal(cell.text());
  }

  private String number(Column column, Cell cell) throws BadCell {
    String text = cell.text();
    BigDecimal number = amount(cell);
    if (column.countsInPercent() && (cell.kind() == Cell.Kind.SHARE || text.endsWith("%"))) {
      number = number.movePointRight(2);
    }
    if (number.doubleValue() < column.least()) {
      throw BadCell.of(text, CellFault.TOO_SMALL.message(bound(column.least())), range(column));
    }
    if (number.doubleValue() > column.most()) {
      Object limit =
          column.most() == Column.LARGEST_QUANTITY
              ? CellFault.A_MILLION.message()
              : bound(column.most());
      throw BadCell.of(text, CellFault.TOO_LARGE.message(limit), range(column));
    }
    if (column.type() == CellType.WHOLE && number.stripTrailingZeros().scale() > 0) {
      throw BadCell.of(
          text,
          CellFault.NOT_WHOLE.message(),
          cell.isText() && Numbers.readsTwoWays(text)
              ? CellFault.DROP_SEPARATOR.message()
              : CellFault.ROUND_OR_CHECK_UNIT.message());
    }
    return Numbers.plain(number);
  }

  private static Message range(Column column) {
    return CellFault.USE_RANGE.message(bound(column.least()), bound(column.most()));
  }

  private static Object bound(double number) {
    return Double.isFinite(number)
        ? Numbers.plain(BigDecimal.valueOf(number))
        : CellFault.ANY_SIZE.message();
  }

  private String dateTime(String text) throws BadCell {
    LocalDateTime moment = moment(text);
    return Dates.isIso(text) && text.contains("T")
        ? text
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment);
  }

  /** Databases write the first day of their calendar for goods that do not expire. */
  private String expiry(Cell cell) throws BadCell {
    Optional<YearMonth> month = Dates.month(cell.shown());
    LocalDate day =
        month.isPresent() ? month.get().atEndOfMonth() : anyMoment(cell.text()).toLocalDate();
    return day.isAfter(LocalDate.EPOCH) ? day.toString() : "";
  }

  private LocalDateTime anyMoment(String text) throws BadCell {
    return Dates.parse(text, Dates.hasDots(text) ? dottedOrder : dateOrder, zone);
  }

  public LocalDateTime moment(String text) throws BadCell {
    LocalDateTime moment = anyMoment(text);
    // An empty cell that is formatted as a date comes out as the last day of 1899.
    if (moment.getYear() <= 1900) {
      throw BadCell.of(text, CellFault.TOO_LONG_AGO.message(), CellFault.CHECK_YEAR.message());
    }
    return moment;
  }

  private static String yesOrNo(String text) throws BadCell {
    Optional<Boolean> yes = Labels.yesOrNo(text);
    if (yes.isPresent()) {
      return yes.get() ? "yes" : "no";
    }
    throw BadCell.of(text, CellFault.NOT_YES_OR_NO.message(), CellFault.WRITE_YES_OR_NO.message());
  }
}
