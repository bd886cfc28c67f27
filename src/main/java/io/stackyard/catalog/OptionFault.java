package io.stackyard.catalog;

import io.stackyard.message.Code;

/** Why a planner or its options were refused. */
public enum OptionFault implements Code {
  NO_SUCH_KIND("\"{0}\" is no kind of site. Use one of {1}."),
  NO_SUCH_PLANNER("\"{0}\" is no planner for {2}. Use one of {1}."),
  A_WHOLE_NUMBER("a whole number"),
  A_NUMBER("a number"),
  IN_RANGE("{0} from {1} to {2}"),
  A_DATE("a date such as 2026-03-02"),
  A_TIME("a time such as 2026-03-02T06:30:00"),
  ONE_OF("one of {0}"),
  WRONG_OPTION("The option {0} must be {1}, not \"{2}\"."),
  NO_SUCH_OPTION("{0} has no option \"{1}\"."),
  KNOWN_OPTIONS("It takes {0}."),
  MISSING_OPTION("The option {0} is missing."),
  OPTION_HELP("{0}");

  private final String english;

  OptionFault(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
