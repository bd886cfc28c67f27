package io.stackyard.operation;

import io.stackyard.message.Message;
import io.stackyard.message.RefusalException;

/** No such site, table or run exists. The message is for the user. */
public final class MissingException extends RefusalException {
  private static final long serialVersionUID = 1;

  public MissingException(Message why) {
    super(why);
  }
}
