package io.stackyard.solver;

import io.stackyard.message.Code;

/** A rule that a checker found broken. */
public enum CheckFault implements Code {
  PROGRAM_FAULT("{0}");

  private final String english;

  CheckFault(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
