package io.stackyard.stacks.search;

import org.jspecify.annotations.Nullable;

/** The best plan so far. Every thread may offer it a better one. */
final class Incumbent {
  private final Instance instance;
  private final TieBreak tieBreak;
  private volatile Value value;
  private int[][] choice;
  private Runnable listener = () -> {};

  Incumbent(Instance instance, TieBreak tieBreak, int[][] start) {
    this.instance = instance;
    this.tieBreak = tieBreak;
    choice = start;
    value = new Solution(instance, tieBreak, start).value();
  }

  Instance instance() {
    return instance;
  }

  TieBreak tieBreak() {
    return tieBreak;
  }

  Value value() {
    return value;
  }

  synchronized int[][] choice() {
    return choice;
  }

  Solution solution() {
    return new Solution(instance, tieBreak, choice());
  }

  /** Runs the action whenever a plan has fewer unplaced columns or a higher score. */
  synchronized void onImprovement(Runnable action) {
    listener = action;
  }

  void offer(int[][] other) {
    offer(new Solution(instance, tieBreak, other));
  }

  /** As above, unless there is no plan. */
  void offerAny(int @Nullable [][] other) {
    if (other != null) {
      offer(other);
    }
  }

  synchronized void offer(Solution solution) {
    if (solution.value().betterThan(value)) {
      Value before = value;
      choice = solution.choice();
      value = solution.value();
      if (value.unplaced() != before.unplaced() || value.cost() != before.cost()) {
        listener.run();
      }
    }
  }
}
