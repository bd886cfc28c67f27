package io.stackyard.tables;

import io.stackyard.message.Message;
import java.util.ArrayList;
import java.util.List;

/** Collects problems, so that a person learns of all of them at once. */
public final class Problems {
  private static final int MOST_LISTED = 100;

  private final List<Problem> listed = new ArrayList<>();
  private final List<UnmatchedColumns> unmatched = new ArrayList<>();
  private int unlisted;

  public void add(Problem problem) {
    if (!isFull()) {
      listed.add(problem);
    } else {
      unlisted++;
    }
  }

  public void add(Row row, String column, Message cause, Message fix) {
    add(row.problem(column, cause, fix));
  }

  public void add(UnmatchedColumns columns) {
    unmatched.add(columns);
  }

  public void addAll(BadInputException refusal) {
    refusal.problems().forEach(this::add);
    unmatched.addAll(refusal.unmatched());
    unlisted += refusal.unlisted();
  }

  public void countUnlisted() {
    unlisted++;
  }

  /** Whether further problems are only counted, so that wording them is wasted. */
  public boolean isFull() {
    return listed.size() >= MOST_LISTED;
  }

  public boolean isEmpty() {
    return listed.isEmpty();
  }

  public void throwIfAny() {
    if (!isEmpty()) {
      throw new BadInputException(listed, unlisted, unmatched);
    }
  }

  public void add(Row row, ColumnName column, Message cause, Message fix) {
    add(row, column.spelling(), cause, fix);
  }
}
