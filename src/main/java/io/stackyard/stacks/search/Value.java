package io.stackyard.stacks.search;

/**
 * How good a plan is. Each figure counts only where those before it are equal, and less is better.
 *
 * @param cost the room before the plan, less its score
 * @param ties the sum of its {@link TieBreak} prices
 */
record Value(long unplaced, long cost, long ties, long jumps) {
  static final Value ZERO = new Value(0, 0, 0, 0);

  boolean betterThan(Value other) {
    if (unplaced != other.unplaced) {
      return unplaced < other.unplaced;
    }
    if (cost != other.cost) {
      return cost < other.cost;
    }
    return ties != other.ties ? ties < other.ties : jumps < other.jumps;
  }

  Value plus(Value other) {
    return new Value(
        unplaced + other.unplaced, cost + other.cost, ties + other.ties, jumps + other.jumps);
  }
}
