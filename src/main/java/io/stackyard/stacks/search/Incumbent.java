package io.stackyard.stacks.search;

/** The best plan so far. Every thread may offer it a better one. */
final class Incumbent {
  private final Floor floor;
  private final TieBreak tieBreak;
  private volatile Value value;
  private int[][] choice;
  private Runnable listener = () -> {};

  Incumbent(Floor floor, TieBreak tieBreak, int[][] start) {
    this.floor = floor;
    this.tieBreak = tieBreak;
    choice = start;
    value = new Draft(floor, tieBreak, start).value();
  }

  Floor floor() {
    return floor;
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

  Draft draft() {
    return new Draft(floor, tieBreak, choice());
  }

  /** Runs the action whenever a plan has fewer unplaced columns or a higher score. */
  synchronized void onImprovement(Runnable action) {
    listener = action;
  }

  void offer(int[][] other) {
    offer(new Draft(floor, tieBreak, other));
  }

  synchronized void offer(Draft draft) {
    if (draft.value().betterThan(value)) {
      Value before = value;
      choice = draft.choice();
      value = draft.value();
      if (value.unplaced() != before.unplaced() || value.cost() != before.cost()) {
        listener.run();
      }
    }
  }
}
