package io.stackyard.stacks.search;

import io.stackyard.stacks.model.Day;

/** A plan in the making, which keeps its value up to date as products come and go. */
final class Solution {
  private static final int[] NOWHERE = {};

  private final Instance instance;
  private final TieBreak tieBreak;
  private final int[][] choice;
  private final boolean[] taken;
  private long unplaced;
  private long cost;
  private long ties;
  private long jumps;

  /** Starts from a valid choice in the sense of {@link Plans}. */
  Solution(Instance instance, TieBreak tieBreak, int[][] start) {
    this.instance = instance;
    this.tieBreak = tieBreak;
    choice = new int[instance.products()][];
    taken = new boolean[instance.cells];
    for (int product = 0; product < choice.length; product++) {
      unplaced += instance.day.need(product);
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
    Day day = instance.day;
    int left = day.need(product);

    Instance.Fit fit = instance.fit(product);
    int previous = day.start(product);
    for (int stack : choice[product]) {
      int cell = instance.cellOf[stack];
      boolean contiguous = instance.contiguous(previous, cell);
      taken[cell] = sign > 0;
      cost += (long) sign * (roomLost(cell) + fit.penalty[cell]);
      int columns = Math.min(left, instance.takes(product, previous, cell));
      ties +=
          sign * (tieBreak.price(product, stack) + columns * tieBreak.perColumn(product, stack));
      jumps += previous == Day.NONE || contiguous ? 0 : sign * tieBreak.jump(previous, stack);
      ties += contiguous ? 0 : sign * tieBreak.perPiece();
      left -= columns;
      previous = stack;
    }
    unplaced -= (long) sign * (day.need(product) - left);
  }

  /** A cell's capacity, and the tops that it shares with free cells. */
  int roomLost(int cell) {
    return instance.capacity[cell]
        + (isFree(cell - 1) ? instance.topBefore[cell] : 0)
        + (isFree(cell + 1) ? instance.topBefore[cell + 1] : 0);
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
