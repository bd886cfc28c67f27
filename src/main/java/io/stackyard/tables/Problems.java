package io.stackyard.tables;

import java.util.ArrayList;
import java.util.List;

/** Collects problems, so that a person learns of all of them at once. */
public final class Problems {
  private static final int MOST_LISTED = 100;

  private final List<Problem> listed = new ArrayList<>();
  private int unlisted;

  public void add(Problem problem) {
    if (listed.size() < MOST_LISTED) {
      listed.add(problem);
    } else {
      unlisted++;
    }
  }

  public void add(Row row, String column, String cause, String fix) {
    add(row.problem(column, cause, fix));
  }

  public boolean isEmpty() {
    return listed.isEmpty();
  }

  public void throwIfAny() {
    if (!isEmpty()) {
      throw new BadInputException(listed, unlisted);
    }
  }
}
