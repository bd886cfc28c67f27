package io.stackyard.tables;

/** A cell that cannot be read. Whoever catches it knows the place. */
final class BadCell extends Exception {
  private static final long serialVersionUID = 1;

  private final String reason;
  private final String fix;
  private final boolean ambiguous;

  private BadCell(String reason, String fix, boolean ambiguous) {
    super(reason, null, false, false);
    this.reason = reason;
    this.fix = fix;
    this.ambiguous = ambiguous;
  }

  /** The fault continues a sentence that starts with the value. */
  static BadCell of(String value, String fault, String fix) {
    return new BadCell(
        (value.isEmpty() ? "the cell" : Names.quote(value)) + " " + fault, fix, false);
  }

  static BadCell ambiguous(String value, String fault, String fix) {
    return new BadCell(Names.quote(value) + " " + fault, fix, true);
  }

  /** Whether one option settles this cell and all like it. */
  boolean isAmbiguous() {
    return ambiguous;
  }

  Problem at(Origin origin, int row, String column, String value) {
    return new Problem(origin.file(), origin.sheet(), row, column, value, reason, fix);
  }

  Problem at(String column, String value) {
    return new Problem("", "", 0, column, value, reason, fix);
  }
}
