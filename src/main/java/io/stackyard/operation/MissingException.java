package io.stackyard.operation;

/** No such site, table or run exists. The message is for the user. */
public final class MissingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public MissingException(String message) {
    super(message);
  }
}
