package io.stackyard.tables.values;

/**
 * A cell as a file holds it, before its column gives it a type. Its text is clean.
 *
 * @param shown what a workbook's format makes of a number, such as {@code 00417}, or else the text
 */
public record Cell(Kind kind, String text, String shown) {
  public static final Cell BLANK = new Cell(Kind.TEXT, "");

  /** What the file itself says about a cell. */
  public enum Kind {
    TEXT,
    /** Text that was marked as text, so that it is no spreadsheet's accident. */
    LITERAL,

    /** A workbook's number, with a decimal point. */
    NUMBER,
    /** A workbook's number that is shown in per cent, so that 0.8 reads 80%. */
    SHARE,
    /** A workbook's date, as an ISO date and time. */
    DATE,
    /** A workbook's formula without a value. */
    ERROR
  }

  public Cell(Kind kind, String text) {
    this(kind, text, text);
  }

  public static Cell of(Kind kind, String raw) {
    String text = Spelling.clean(raw);
    return text.isEmpty() ? BLANK : new Cell(kind, text);
  }

  public boolean isBlank() {
    return text.isEmpty();
  }

  public boolean isText() {
    return kind == Kind.TEXT || kind == Kind.LITERAL;
  }

  // Written out, since a record's own methods are slow to link when a command starts.
  @Override
  public boolean equals(Object other) {
    return other instanceof Cell cell
        && kind == cell.kind
        && text.equals(cell.text)
        && shown.equals(cell.shown);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
