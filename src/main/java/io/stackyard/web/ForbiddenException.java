package io.stackyard.web;

import io.stackyard.store.Role;

/** The user's role does not allow this. */
public final class ForbiddenException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ForbiddenException(Role needed) {
    super("This needs the role " + needed.word() + ".");
  }
}
