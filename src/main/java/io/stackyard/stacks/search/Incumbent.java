package io.stackyard.stacks.search;

/** The best plan so far. Every thread may offer it a better one. */
final class Incumbent {
  private final Floor floor;
  private final TieBreak tieBreak;
  private volatile Value value;
  private int[][] choice;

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

  Incumbent copy() {
    return new Incumbent(floor, tieBreak, choice());
  }

  void offer(int[][] other) {
    offer(new Draft(floor, tieBreak, other));
  }

  synchronized void offer(Draft draft) {
    if (draft.value().betterThan(value)) {
      choice = draft.choice();
      value = draft.value();
    }
  }
}
