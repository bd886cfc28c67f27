package io.stackyard.stacks.search;

import java.util.List;

/** One subproblem of the {@link Master}: a product, or a set of equal stretches. */
interface PricingProblem {
  /** How many patterns it follows at once. */
  int members();

  /**
   * Looks for its cheapest pattern, and lists it if it costs less than the ceiling.
   *
   * @param prices the price of each item, with its cost
   * @param cover the calling thread's own
   * @return a value that no pattern's price is below
   */
  double price(
      double[] prices, double perUnplaced, double ceiling, Cover cover, List<Pattern> found);
}
