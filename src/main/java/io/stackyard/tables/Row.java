package io.stackyard.tables;

import io.stackyard.message.Message;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/**
 * One row, with its cells in the order of the spec and in canonical spelling. A blank is empty.
 *
 * @param number the row as a spreadsheet counts it, where the header is usually 1
 */
public record Row(Origin origin, int number, List<String> cells) {
  public String text(String column) {
    return cells.get(origin.spec().indexOf(column));
  }

  public boolean isBlank(String column) {
    return text(column).isEmpty();
  }

  public int whole(String column) {
    return Integer.parseInt(text(column));
  }

  public double decimal(String column) {
    return Double.parseDouble(text(column));
  }

  public LocalDate date(String column) {
    String iso = text(column);
    // A booking reads every date of the stock, and the formatter took a tenth of its time.
    return iso.length() == "yyyy-mm-dd".length()
        ? LocalDate.of(
            Integer.parseInt(iso, 0, 4, 10),
            Integer.parseInt(iso, 5, 7, 10),
            Integer.parseInt(iso, 8, 10, 10))
        : LocalDate.parse(iso);
  }

  public LocalDateTime dateTime(String column) {
    return LocalDateTime.parse(text(column));
  }

  /** A blank is no. */
  public boolean yes(String column) {
    return text(column).equals("yes");
  }

  /** This row with one cell changed, to a value in canonical spelling. */
  public Row with(String column, String value) {
    List<String> changed = new ArrayList<>(cells);
    changed.set(origin.spec().indexOf(column), value);
    return new Row(origin, number, List.copyOf(changed));
  }

  public Problem problem(String column, Message cause, Message fix) {
    return new Problem(origin.file(), origin.sheet(), number, column, text(column), cause, fix);
  }

  public String text(ColumnName column) {
    return text(column.spelling());
  }

  public boolean isBlank(ColumnName column) {
    return isBlank(column.spelling());
  }

  public int whole(ColumnName column) {
    return whole(column.spelling());
  }

  public double decimal(ColumnName column) {
    return decimal(column.spelling());
  }

  public LocalDate date(ColumnName column) {
    return date(column.spelling());
  }

  public LocalDateTime dateTime(ColumnName column) {
    return dateTime(column.spelling());
  }

  public boolean yes(ColumnName column) {
    return yes(column.spelling());
  }

  public Row with(ColumnName column, String value) {
    return with(column.spelling(), value);
  }

  public Problem problem(ColumnName column, Message cause, Message fix) {
    return problem(column.spelling(), cause, fix);
  }
}
