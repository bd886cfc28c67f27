package io.stackyard.operation;

import io.stackyard.message.Message;
import io.stackyard.message.RefusalException;

/** The request does not fit the present state, and nothing was changed. The message says why. */
public class ConflictException extends RefusalException {
  private static final long serialVersionUID = 1;

  public ConflictException(Message why) {
    super(why);
  }
}
