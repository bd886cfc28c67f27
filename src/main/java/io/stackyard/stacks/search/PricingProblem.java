package io.stackyard.stacks.search;

import java.util.BitSet;
import java.util.List;

/** One subproblem of the {@link Master}: a product, or a set of equal stretches. */
interface PricingProblem {
  /** How many patterns it follows at once. */
  int members();

  /**
   * Looks for its cheapest pattern, and lists it if it costs less than the ceiling.
   *
   * @return a value that no pattern's price is below
   */
  double price(Prices prices, double ceiling, List<Pattern> found);

  /** Marks items that are in none of its patterns up to this price. It need not find them all. */
  void exclude(Prices prices, double limit, BitSet excluded);
}
