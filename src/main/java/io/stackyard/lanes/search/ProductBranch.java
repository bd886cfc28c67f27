package io.stackyard.lanes.search;

import java.util.BitSet;

/** One decision on the way down a product's tree. */
sealed interface ProductBranch {
  /** The branch that covers all that this lower one leaves out. */
  ProductBranch opposite();

  /** Narrows one amount of one class, whose place is as in {@link ClassPath}. */
  record Range(int laneClass, int place, int least, int most) implements ProductBranch {
    @Override
    public ProductBranch opposite() {
      return new Range(laneClass, place, most + 1, Integer.MAX_VALUE);
    }
  }

  /**
   * Limits the lanes that an amount fills in several classes together. Classes are near enough
   * alike that a limit on one alone would only move a fraction of a lane next door.
   *
   * @param sign 1 for at least this many lanes, and -1 for at most
   */
  record LaneCount(BitSet classes, int place, int sign, int lanes) implements ProductBranch {
    @Override
    public ProductBranch opposite() {
      return new LaneCount(classes, place, 1, lanes + 1);
    }
  }
}
