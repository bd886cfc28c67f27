package io.stackyard.tables;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the reader must know about a table to take another system's export of it.
 *
 * @param quantity the column whose rows add up, so that a reversal nets out. It may be empty.
 * @param lot the columns that say what a quantity is of
 * @param inventory whether it tells what stands in the warehouse, so that a plan without it would
 *     fill occupied places
 * @param foreignHeaders headers that tell a plan or a list of moves from an inventory
 * @param rare columns that most sites do without, and that are written only where they are used
 * @param piece the column of a code that makes its row a quantity of one. It may be empty.
 */
public record ExportRules(
    String quantity,
    List<String> lot,
    @Nullable Conversion conversion,
    @Nullable Age age,
    boolean inventory,
    List<String> foreignHeaders,
    List<String> rare,
    String piece) {
  public static final ExportRules NONE =
      new ExportRules("", List.of(), null, null, false, List.of(), List.of(), "");

  /** The table that says, for each name in the column {@code key}, how many units make one. */
  public record Conversion(String table, String key, String factor) {}

  /** The time of day in the column {@code date} is kept as the order in {@code sequence}. */
  public record Age(String date, String sequence) {}

  public static ExportRules counting(ColumnName quantity, ColumnName... lot) {
    return new ExportRules(
        quantity.spelling(), spellings(lot), null, null, false, List.of(), List.of(), "");
  }

  public ExportRules convertedBy(String table, ColumnName key, ColumnName factor) {
    Conversion other = new Conversion(table, key.spelling(), factor.spelling());
    return new ExportRules(quantity, lot, other, age, inventory, foreignHeaders, rare, piece);
  }

  public ExportRules agedBy(ColumnName date, ColumnName sequence) {
    Age other = new Age(date.spelling(), sequence.spelling());
    return new ExportRules(
        quantity, lot, conversion, other, inventory, foreignHeaders, rare, piece);
  }

  public ExportRules asInventory(ColumnName... foreign) {
    return new ExportRules(quantity, lot, conversion, age, true, spellings(foreign), rare, piece);
  }

  public ExportRules rarelyWith(ColumnName... columns) {
    return new ExportRules(
        quantity, lot, conversion, age, inventory, foreignHeaders, spellings(columns), piece);
  }

  public ExportRules oneEach(ColumnName code) {
    return new ExportRules(
        quantity, lot, conversion, age, inventory, foreignHeaders, rare, code.spelling());
  }

  public boolean counts() {
    return !quantity.isEmpty();
  }

  private static List<String> spellings(ColumnName... columns) {
    return Stream.of(columns).map(Name::spelling).toList();
  }
}
