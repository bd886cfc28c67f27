package io.stackyard.tables.rows;

import io.stackyard.tables.CellType;
import io.stackyard.tables.values.Labels;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Judges by its looks whether a row is a total. {@link Totals} asks this only of rows whose number
 * is a sum, or to word a refusal.
 */
final class TotalSigns {
  /** Why a row may be a total. */
  enum Look {
    /** One of the table's cells says so, as {@code Total} in place of a product. */
    LABEL,
    /** A cell beside the table's columns says so, as SAP's star. */
    MARK,
    /** It has a number, and lacks a cell that data must have. */
    GAPS
  }

  /**
   * @param label the text that says total, or empty
   */
  record Suspect(int row, Look look, String label) {}

  private final WrittenRows rows;
  private final Predicate<Value> isCode;

  /**
   * @param isCode whether a value is known to be a real name
   */
  TotalSigns(WrittenRows rows, Predicate<Value> isCode) {
    this.rows = rows;
    this.isCode = isCode;
  }

  /** Null for an ordinary row of data. */
  @Nullable Suspect suspect(int row) {
    boolean gaps = false;
    boolean number = false;
    for (int i = 0; i < rows.width; i++) {
      Value value = rows.at(row, i);
      if (value.saysTotal() && !isCode.test(value)) {
        return new Suspect(row, Look.LABEL, value.cell.text());
      }
      gaps |= value.isMissing();
      number |= value.amount != null;
    }
    if (!rows.signs(row).label().isEmpty()) {
      return new Suspect(row, Look.MARK, rows.signs(row).label());
    }
    return gaps && number ? new Suspect(row, Look.GAPS, "") : null;
  }

  /**
   * Whether a row that adds up others is their total. It may also be data that does so by chance,
   * which is likely where it adds up a single row.
   *
   * @param covered how many rows it adds up
   * @param neighbour the nearest of them
   * @param beneath whether it stands beneath them, and not as the head of their group
   */
  boolean bearOut(Suspect suspect, int covered, int neighbour, boolean beneath) {
    int row = suspect.row();
    String label = suspect.label();
    if (suspect.look() == Look.GAPS) {
      return repeats(row, neighbour) || (covered > 1 && hasNoCode(row));
    } else if (!rows.isSound(row)) {
      return true;
    } else if (suspect.look() == Look.MARK) {
      return repeats(row, neighbour) && (names(label, neighbour) || Labels.isTotal(label));
    }
    // It reads as data too, so its label may be a product such as "Total Care".
    if (rows.filled(neighbour).stream().anyMatch(value -> value.cell.text().equals(label))) {
      return false;
    } else if (names(label, neighbour)) {
      return true;
    }
    return Labels.isTotal(label)
        ? covered > 1 || (beneath && rows.quantity >= 0)
        : covered > 1 && beneath && Labels.mentionsTotal(label);
  }

  /** Whether it can be nothing but a total, whatever its number. */
  boolean leaveNoDoubt(Suspect suspect) {
    long missing = rows.at(suspect.row()).stream().filter(Value::isMissing).count();
    return Labels.isTotal(suspect.label())
        || (suspect.look() == Look.LABEL && missing > 1 && hasNoCode(suspect.row()));
  }

  private boolean hasNoCode(int row) {
    return rows.filled(row).stream().noneMatch(isCode);
  }

  /** Whether each name and date that it has is its neighbour's. */
  private boolean repeats(int row, int neighbour) {
    for (int i = 0; i < rows.width; i++) {
      Value value = rows.at(row, i);
      boolean name =
          !value.isBlank() && !value.column.isNumeric() && value.column.type() != CellType.YES_NO;
      if (name && !value.cell.shown().equals(rows.at(neighbour, i).cell.shown())) {
        return false;
      }
    }
    return true;
  }

  /** As {@code 00417 Total} and {@code 00417 (2)} name the product of the row beside them. */
  private boolean names(String label, int neighbour) {
    return rows.filled(neighbour).stream()
        .filter(value -> !value.column.isNumeric())
        .map(value -> value.cell.shown())
        .filter(name -> label.contains(name) && !label.equals(name))
        .anyMatch(
            name ->
                Labels.withoutGroupSize(label).equals(name)
                    || Labels.isTotal(label.replace(name, " ")));
  }
}
