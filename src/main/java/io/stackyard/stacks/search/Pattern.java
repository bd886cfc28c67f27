package io.stackyard.stacks.search;

import java.util.BitSet;

/** A column of the {@link Master}: the pieces that a product takes, or a stretch is cut into. */
final class Pattern {
  final int problem;

  /** Indices into {@link Decomposition#items}, each as often as it occurs. */
  final int[] items;

  final int unplaced;
  final double cost;

  Pattern(int problem, int[] items, int unplaced, double cost) {
    this.problem = problem;
    this.items = items;
    this.unplaced = unplaced;
    this.cost = cost;
  }

  boolean holdsAny(BitSet others) {
    for (int item : items) {
      if (others.get(item)) {
        return true;
      }
    }
    return false;
  }
}
