package io.stackyard.tables.values;

import io.stackyard.message.Message;

/** A cell that cannot be read. Whoever catches it knows the place. */
public final class BadCell extends Exception {
  private static final long serialVersionUID = 1;

  private final String value;
  private final Message fault;
  private final Message fix;
  private final boolean ambiguous;

  private BadCell(String value, Message fault, Message fix, boolean ambiguous) {
    super(fault.code(), null, false, false);
    this.value = value;
    this.fault = fault;
    this.fix = fix;
    this.ambiguous = ambiguous;
  }

  /** The fault is still to be told what it is {@link Message#about}. */
  public static BadCell of(String value, Message fault, Message fix) {
    return new BadCell(value, fault, fix, false);
  }

  static BadCell ambiguous(String value, Message fault, Message fix) {
    return new BadCell(value, fault, fix, true);
  }

  /** Whether one option settles this cell and all like it. */
  public boolean isAmbiguous() {
    return ambiguous;
  }

  public String value() {
    return value;
  }

  public Message fault() {
    return fault;
  }

  public Message fix() {
    return fix;
  }
}
