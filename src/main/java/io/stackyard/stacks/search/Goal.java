package io.stackyard.stacks.search;

/**
 * What a proof minimises: first the unplaced columns, then the cost of plans that leave no more.
 *
 * @param mostUnplaced the limit on unplaced columns while the cost is minimised
 */
record Goal(boolean isCost, long mostUnplaced) {
  static final Goal FEWEST_UNPLACED = new Goal(false, 0);

  static Goal leastCost(long mostUnplaced) {
    return new Goal(true, mostUnplaced);
  }

  /** The measure of a plan that is within the limit. */
  long of(Value value) {
    return isCost ? value.cost() : value.unplaced();
  }

  /** A bound without any search. */
  long firstBound(Instance instance) {
    return isCost ? KnapsackBound.of(instance, mostUnplaced) : 0;
  }

  double weigh(long cost) {
    return isCost ? (double) cost : 0;
  }
}
