package io.stackyard.tables.values;

/** A cell that cannot be read. Whoever catches it knows the place. */
public final class BadCell extends Exception {
  private static final long serialVersionUID = 1;

  private final String value;
  private final String fault;
  private final String fix;
  private final boolean ambiguous;

  private BadCell(String value, String fault, String fix, boolean ambiguous) {
    super(fault, null, false, false);
    this.value = value;
    this.fault = fault;
    this.fix = fix;
    this.ambiguous = ambiguous;
  }

  /** The fault continues a sentence that starts with the value. */
  public static BadCell of(String value, String fault, String fix) {
    return new BadCell(value, fault, fix, false);
  }

  static BadCell ambiguous(String value, String fault, String fix) {
    return new BadCell(value, fault, fix, true);
  }

  /** Whether one option settles this cell and all like it. */
  public boolean isAmbiguous() {
    return ambiguous;
  }

  public String value() {
    return value;
  }

  public String fault() {
    return fault;
  }

  public String fix() {
    return fix;
  }
}
