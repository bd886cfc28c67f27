package io.stackyard.lanes.search;

import io.stackyard.lanes.model.Solution;
import io.stackyard.solver.BrokenRuleException;
import io.stackyard.solver.Budget;

/** The best draft and the best bound so far, whichever method found them. */
final class LaneIncumbent {
  private final boolean wholeCosts;
  private LaneDraft draft;
  private double bound;
  private boolean impossible;

  LaneIncumbent(Instance instance, LaneDraft first) {
    wholeCosts = instance.hasWholeCosts();
    draft = first;
    bound = instance.plainBound();
  }

  LaneDraft draft() {
    return draft;
  }

  double bound() {
    return bound;
  }

  /** An equal draft is taken too, so that a search drifts across plateaus. */
  void offer(LaneDraft other) {
    if (other.noWorseThan(draft)) {
      draft = other;
    }
  }

  void raiseBound(double proven) {
    double rounded = wholeCosts ? Math.ceil(proven - 1e-6 - 1e-9 * Math.abs(proven)) : proven;
    if (rounded > bound) {
      bound = rounded;
    }
  }

  /** Records a proof that no draft fits. */
  void proveImpossible() {
    impossible = true;
  }

  boolean impossible() {
    return impossible;
  }

  /** Whether nothing is left to search for. */
  boolean settled() {
    return draft.fits() ? Solution.proves(bound, draft.cost()) : impossible;
  }

  void report(Budget budget, String phase) {
    budget.report(phase, draft.fits() ? draft.cost() : null, bound);
  }

  Solution solution() {
    double cost = draft.cost();
    if (bound > cost + 1e-6 * Math.max(1, cost)) {
      throw new BrokenRuleException("the bound " + bound + " is above the cost " + cost);
    }
    return new Solution(draft.orders(), cost, Solution.proves(bound, cost) ? cost : bound);
  }
}
