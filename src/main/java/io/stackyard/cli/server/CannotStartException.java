package io.stackyard.cli.server;

import org.jspecify.annotations.Nullable;

/** The server cannot start, for a reason that its message explains in full. */
public final class CannotStartException extends RuntimeException {
  private static final long serialVersionUID = 1;

  CannotStartException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
