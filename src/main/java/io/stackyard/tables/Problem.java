package io.stackyard.tables;

import io.stackyard.tables.values.BadCell;
import java.io.Serializable;

/**
 * One thing wrong with the input. Parts that do not apply are empty, and the row is then 0.
 *
 * @param cause a sentence that starts in lower case and names the value
 * @param fix a sentence with the likely remedy
 */
public record Problem(
    String file, String sheet, int row, String column, String value, String cause, String fix)
    implements Serializable {

  public static Problem inFile(String file, String cause, String fix) {
    return new Problem(file, "", 0, "", "", cause, fix);
  }

  /** The problem of a cell that cannot be read. */
  public static Problem of(BadCell bad, Origin origin, int row, String column) {
    String subject = bad.value().isEmpty() ? "the cell" : Names.quote(bad.value());
    String cause = subject + " " + bad.fault();
    return new Problem(origin.file(), origin.sheet(), row, column, bad.value(), cause, bad.fix());
  }

  /** The problem of a value that was typed or sent, which no file stands behind. */
  static Problem of(BadCell bad, String field) {
    return of(bad, new Origin(TableSpec.optional(""), "", ""), 0, field);
  }

  public static String place(String file, String sheet) {
    return file + (sheet.isEmpty() ? "" : " sheet " + sheet);
  }

  /** As in {@code stock.csv row 14, column stack: "B7-03" is not in stacks. Did you mean …}. */
  public String message() {
    String place =
        place(file, sheet)
            + (row == 0 ? "" : " row " + row)
            + (column.isEmpty() ? "" : (file.isEmpty() ? "column " : ", column ") + column);
    return (place.isEmpty() ? "" : place + ": ") + cause + (fix.isEmpty() ? "" : " " + fix);
  }
}
