package io.stackyard.stacks.search;

/**
 * The tolerances of the proof. Costs are whole numbers, and a node is closed only when its bound is
 * above the best plan's cost less 1. Only the two margins bear on whether that bound is right, as
 * it is worked out afresh from the duals. A poor value of any other can only cost time or a proof.
 */
final class Tolerances {
  /**
   * Taken off every bound. The pricing problems may overlook a gain of {@link #TIE} for each piece
   * of a plan, and this covers 100,000 of those.
   */
  static final double ABSOLUTE_MARGIN = 1e-4;

  /**
   * Taken off every bound, times the sum of its terms' sizes. An addition of doubles errs by at
   * most 1.1e-16 of its result, so this covers a chain of 90,000.
   */
  static final double RELATIVE_MARGIN = 1e-11;

  /** A pricing problem takes two prices this close as equal. */
  static final double TIE = 1e-9;

  /** The most that is added to a column's cost, against cycling. No bound contains it. */
  static final double PERTURBATION = 1e-5;

  /** Column generation ends once the bound is this near the program's value. */
  static final double CONVERGED = 0.02;

  /** A count this near a whole number is not branched on. A plan is valued anew in integers. */
  static final double WHOLE = 5e-3;

  private Tolerances() {}
}
