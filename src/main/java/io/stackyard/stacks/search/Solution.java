package io.stackyard.stacks.search;

import io.stackyard.stacks.model.Day;

/** A plan in the making, which keeps its value up to date as products come and go. */
final class Draft {
  private static final int[] NOWHERE = {};

  private final Floor floor;
  private final TieBreak tieBreak;
  private final int[][] choice;
  private final boolean[] taken;
  private long unplaced;
  private long cost;
  private long ties;
  private long jumps;

  /** Starts from a valid choice in the sense of {@link Plans}. */
  Draft(Floor floor, TieBreak tieBreak, int[][] start) {
    this.floor = floor;
    this.tieBreak = tieBreak;
    choice = new int[floor.products()][];
    taken = new boolean[floor.cells];
    for (int product = 0; product < choice.length; product++) {
      unplaced += floor.day.need(product);
      place(product, start[product]);
    }
  }

  /** Gives free stacks to a product that has none. The array must not change afterwards. */
  void place(int product, int[] stacks) {
    choice[product] = stacks;
    count(product, 1);
  }

  void remove(int product) {
    count(product, -1);
    choice[product] = NOWHERE;
  }

  private void count(int product, int sign) {
    Day day = floor.day;
    int left = day.need(product);

    Floor.Fit fit = floor.fit(product);
    int previous = day.start(product);
    for (int stack : choice[product]) {
      int cell = floor.cellOf[stack];
      boolean contiguous = floor.contiguous(previous, cell);
      taken[cell] = sign > 0;
      cost += (long) sign * (roomLost(cell) + fit.penalty[cell]);
      ties += (long) sign * tieBreak.price(product, stack);
      jumps += previous == Day.NONE || contiguous ? 0 : sign;
      left = Math.max(0, left - floor.takes(product, previous, cell));
      previous = stack;
    }
    unplaced -= (long) sign * (day.need(product) - left);
  }

  /** A cell's capacity, and the tops that it shares with free cells. */
  int roomLost(int cell) {
    return floor.capacity[cell]
        + (isFree(cell - 1) ? floor.topBefore[cell] : 0)
        + (isFree(cell + 1) ? floor.topBefore[cell + 1] : 0);
  }

  boolean isFree(int cell) {
    return cell >= 0 && cell < taken.length && !taken[cell];
  }

  int[] stacks(int product) {
    return choice[product];
  }

  int[][] choice() {
    return choice.clone();
  }

  Value value() {
    return new Value(unplaced, cost, ties, jumps);
  }
}
