package io.stackyard.tables.rows;

import io.stackyard.message.Term;
import io.stackyard.tables.CellParser;
import io.stackyard.tables.CellType;
import io.stackyard.tables.Column;
import io.stackyard.tables.Names;
import io.stackyard.tables.Note;
import io.stackyard.tables.values.BadCell;
import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.CellFault;
import io.stackyard.tables.values.Labels;
import io.stackyard.tables.values.Numbers;
import io.stackyard.tables.values.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A cell under its column. Equal cells share one value, which is parsed once. */
final class Value {
  private static final Pattern CURRENCY =
      Pattern.compile("^(\\p{Sc}|EUR|USD|CHF|GBP)(?= ?\\d)|(?<=\\d) ?(\\p{Sc}|EUR|USD|CHF|GBP)$");

  final Column column;
  final Cell cell;
  final Unit unit;

  /** Empty for a blank and for a fault. */
  String canonical = "";

  @Nullable BadCell fault;
  @Nullable BigDecimal amount;
  LocalTime time = LocalTime.MIDNIGHT;

  /** What is to be said about each row that has it. */
  Note.@Nullable Topic topic;

  List<String> noted = List.of();

  private @Nullable Boolean saysTotal;

  Value(Column column, Cell cell, Unit unit) {
    this.column = column;
    this.cell = cell;
    this.unit = unit;
  }

  /**
   * Takes a number's unit off its cell, and knows the words for a blank.
   *
   * @param unit what the header or another column says
   */
  static Value of(Column column, Cell cell, Unit unit, Set<String> known) {
    String text = cell.text();
    boolean dated = column.type() == CellType.DATE || column.type() == CellType.DATE_TIME;
    boolean nothing =
        column.type() == CellType.TEXT
            ? (Labels.isNull(text) && !known.contains(text))
                || Labels.isPlaceholder(column.name(), text)
            : Labels.isNoValue(text)
                || (dated && (Labels.isNoDate(text) || Labels.isPlaceholder(column.name(), text)))
                || (column.isNumeric() && text.equals("-"));
    if (nothing) {
      return new Value(column, Cell.BLANK, Unit.NONE).noting(Note.Topic.NULL, Names.quote(text));
    }
    if (!column.isNumeric()) {
      return new Value(column, cell, Unit.NONE);
    }
    if (column.type() == CellType.DECIMAL && cell.isText() && CURRENCY.matcher(text).find()) {
      return new Value(column, Cell.of(cell.kind(), CURRENCY.matcher(text).replaceFirst("")), unit);
    }
    String suffix = Unit.suffix(cell.shown());
    if (suffix.isEmpty()) {
      return new Value(column, cell, unit);
    }
    Cell bare =
        cell.isText()
            ? Cell.of(cell.kind(), text.substring(0, text.length() - suffix.length()))
            : cell;
    return new Value(column, bare, Unit.named(suffix))
        .noting(Note.Topic.UNIT, column.name(), suffix);
  }

  Value noting(Note.Topic about, String... values) {
    topic = about;
    noted = List.of(values);
    return this;
  }

  Value with(BigDecimal other, Unit counted) {
    Value value = new Value(column, new Cell(Cell.Kind.NUMBER, Numbers.plain(other)), counted);
    value.amount = other;
    return value;
  }

  /** Reads a quantity's number, whose range is checked once it is netted and converted. */
  void parseAmount(CellParser parser) {
    try {
      amount = parser.amount(cell);
    } catch (BadCell notANumber) {
      parse(parser);
      fault = fault == null ? notANumber : fault;
    }
  }

  void parse(CellParser parser) {
    try {
      canonical =
          parser.parse(
              column, column.isNumeric() && !cell.isBlank() ? inColumnsUnit(parser) : cell);
      if (column.isNumeric() && !canonical.isEmpty()) {
        amount = new BigDecimal(canonical);
      } else if (column.type() == CellType.DATE && !column.isExpiry() && !canonical.isEmpty()) {
        time = parser.moment(cell.text()).toLocalTime();
      }
    } catch (BadCell bad) {
      fault = bad;
    }
  }

  private Cell inColumnsUnit(CellParser parser) throws BadCell {
    Optional<BigDecimal> factor = unit.in(column.unit());
    if (factor.isEmpty()) {
      throw BadCell.of(
          cell.text(),
          CellFault.OTHER_UNIT.message(Term.COLUMN.of(column.name())),
          CellFault.CONVERT.message());
    }
    if (factor.get().compareTo(BigDecimal.ONE) == 0) {
      return cell;
    }
    noting(Note.Topic.UNIT, column.name(), unit.name().toLowerCase(Locale.ROOT) + "s");
    BigDecimal scaled = parser.amount(cell).multiply(factor.get());
    return new Cell(
        Cell.Kind.NUMBER,
        Numbers.plain(
            column.type() == CellType.WHOLE ? scaled.setScale(0, RoundingMode.HALF_UP) : scaled));
  }

  void refuse(BadCell bad) {
    fault = bad;
    canonical = "";
  }

  /** Whether it is a word for a total, or heads a group as {@code A-3 (2)} does. */
  boolean saysTotal() {
    if (saysTotal == null) {
      String text = cell.text();
      saysTotal =
          (fault != null || column.type() == CellType.TEXT)
              && cell.isText()
              && (Labels.mentionsTotal(text) || !Labels.withoutGroupSize(text).equals(text));
    }
    return saysTotal;
  }

  boolean isBlank() {
    return cell.isBlank();
  }

  /** A blank where the column needs a value. */
  boolean isMissing() {
    return cell.isBlank() && column.presence() == Column.Presence.FILLED;
  }

  boolean isZero() {
    return amount != null && amount.signum() == 0;
  }
}
