package io.stackyard.store;

import io.stackyard.message.Code;

/** What the store refuses, or finds wrong with a journal. */
public enum StoreFault implements Code {
  TABLES_ALTERED("The site's present tables are not those that its journal leads to."),
  ENTRIES_MISSING("The last entries of the journal are missing."),
  ENTRY_ALTERED(
      "Entry {0} of the journal ({1}{2}, {3}) does not match its hash. It or what it records was altered."),
  NO_SUCH_ROLE("\"{0}\" is no role. Use viewer, operator, manager or administrator.");

  private final String english;

  StoreFault(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
