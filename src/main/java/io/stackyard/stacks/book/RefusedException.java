package io.stackyard.stacks.book;

import io.stackyard.message.Message;
import io.stackyard.message.RefusalException;

/** The book's answer to a command that cannot be true. */
public class RefusedException extends RefusalException {
  private static final long serialVersionUID = 1;

  private final boolean badInput;

  RefusedException(Message why, boolean badInput) {
    super(why);
    this.badInput = badInput;
  }

  /** It does not fit the stock as it is. */
  public static RefusedException conflict(Message why) {
    return new RefusedException(why, false);
  }

  /** It would be wrong on any stock. */
  static RefusedException badInput(Message why) {
    return new RefusedException(why, true);
  }

  public boolean isBadInput() {
    return badInput;
  }
}
