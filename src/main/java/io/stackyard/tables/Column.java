package io.stackyard.tables;

import io.stackyard.tables.values.Unit;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table, or one row of a settings table.
 *
 * @param choices the only values allowed, or empty for any
 * @param aliases the headers that other systems use for it
 */
public record Column(
    String name,
    CellType type,
    Presence presence,
    double least,
    double most,
    List<String> choices,
    List<String> aliases,
    @Nullable Reference reference) {
  public static final int LARGEST_QUANTITY = 1_000_000;

  /** Whether the header and the cells must be there. */
  public enum Presence {
    FILLED,
    MAY_BE_BLANK,
    OPTIONAL
  }

  /**
   * The column whose names this one uses.
   *
   * @param strict whether a name that is not there is a problem
   * @param separator stands between several names in one cell, or is empty
   * @param reserved names that are allowed though they are not there
   */
  public record Reference(
      String table, String column, boolean strict, String separator, Set<String> reserved) {}

  public static Column text(String name) {
    return of(name, CellType.TEXT);
  }

  /** A whole number from 0 to {@link #LARGEST_QUANTITY}, unless narrowed. */
  public static Column whole(String name) {
    return of(name, CellType.WHOLE);
  }

  public static Column decimal(String name) {
    return of(name, CellType.DECIMAL);
  }

  public static Column date(String name) {
    return of(name, CellType.DATE);
  }

  public static Column dateTime(String name) {
    return of(name, CellType.DATE_TIME);
  }

  public static Column yesNo(String name) {
    return of(name, CellType.YES_NO);
  }

  public static Column text(Name name) {
    return text(name.spelling());
  }

  public static Column whole(Name name) {
    return whole(name.spelling());
  }

  public static Column decimal(Name name) {
    return decimal(name.spelling());
  }

  public static Column date(Name name) {
    return date(name.spelling());
  }

  public static Column dateTime(Name name) {
    return dateTime(name.spelling());
  }

  public static Column yesNo(Name name) {
    return yesNo(name.spelling());
  }

  private static Column of(String name, CellType type) {
    return new Column(name, type, Presence.FILLED, 0, LARGEST_QUANTITY, List.of(), List.of(), null);
  }

  /** The header must be there, but a cell may be empty. */
  public Column mayBeBlank() {
    return new Column(name, type, Presence.MAY_BE_BLANK, least, most, choices, aliases, reference);
  }

  /** The whole column may be missing. */
  public Column optional() {
    return new Column(name, type, Presence.OPTIONAL, least, most, choices, aliases, reference);
  }

  public Column between(double from, double to) {
    return new Column(name, type, presence, from, to, choices, aliases, reference);
  }

  public Column atLeast(double from) {
    return between(from, most);
  }

  public Column oneOf(String... values) {
    return new Column(name, type, presence, least, most, List.of(values), aliases, reference);
  }

  public Column alsoCalled(String... headers) {
    return new Column(name, type, presence, least, most, choices, List.of(headers), reference);
  }

  /** Each cell must be a name from that column. */
  public Column refersTo(String table, ColumnName column, String... reserved) {
    return with(new Reference(table, column.spelling(), true, "", Set.of(reserved)));
  }

  /** Each cell holds names from that column, with the separator between them. */
  public Column listsOf(String table, ColumnName column, String separator, String... reserved) {
    return with(new Reference(table, column.spelling(), true, separator, Set.of(reserved)));
  }

  /** A cell takes the letter case of the name in that column, but need not be listed there. */
  public Column mentions(String table, ColumnName column) {
    return with(new Reference(table, column.spelling(), false, "", Set.of()));
  }

  /** As {@link #mentions}, for a cell of names with the separator between them. */
  public Column mentionsSeveral(String table, ColumnName column, String separator) {
    return with(new Reference(table, column.spelling(), false, separator, Set.of()));
  }

  /** Whether 130% is 130 here, and not 1.3. */
  boolean countsInPercent() {
    return name.endsWith("percent");
  }

  /** Whether a month alone means its end here, and a date of long ago means never. */
  public boolean isExpiry() {
    return name.equals("expires");
  }

  /** The unit that its name ends in, as in {@code weight_kg}. */
  public Unit unit() {
    return Unit.named(name.substring(name.lastIndexOf('_') + 1));
  }

  public boolean isNumeric() {
    return type == CellType.WHOLE || type == CellType.DECIMAL;
  }

  private Column with(Reference other) {
    return new Column(name, type, presence, least, most, choices, aliases, other);
  }
}
