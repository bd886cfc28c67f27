package io.stackyard.store;

import org.jspecify.annotations.Nullable;

/** The database cannot be opened or brought up to date. The message is for the administrator. */
public final class UnusableDatabaseException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UnusableDatabaseException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
