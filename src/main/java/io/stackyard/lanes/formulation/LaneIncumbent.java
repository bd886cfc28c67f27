package io.stackyard.lanes.formulation;

import io.stackyard.lanes.model.Solution;
import io.stackyard.solver.BrokenRuleException;
import io.stackyard.solver.Budget;

/** The best draft and the best bound so far, whichever method found them. */
public final class LaneIncumbent {
  private final boolean wholeCosts;
  private LaneDraft draft;
  private double bound;
  private boolean impossible;

  public LaneIncumbent(Instance instance, LaneDraft first) {
    wholeCosts = instance.hasWholeCosts();
    draft = first;
    bound = instance.plainBound();
  }

  public LaneDraft draft() {
    return draft;
  }

  public double bound() {
    return bound;
  }

  /** An equal draft is taken too, so that a search drifts across plateaus. */
  public void offer(LaneDraft other) {
    if (other.noWorseThan(draft)) {
      draft = other;
    }
  }

  public void raiseBound(double proven) {
    double rounded = wholeCosts ? Math.ceil(proven - 1e-6 - 1e-9 * Math.abs(proven)) : proven;
    if (rounded > bound) {
      bound = rounded;
    }
  }

  /** Records a proof that no draft fits. */
  public void proveImpossible() {
    impossible = true;
  }

  public boolean impossible() {
    return impossible;
  }

  /** Whether nothing is left to search for. */
  public boolean settled() {
    return draft.fits() ? Solution.proves(bound, draft.cost()) : impossible;
  }

  public void report(Budget budget, String phase) {
    budget.report(phase, draft.fits() ? draft.cost() : null, bound);
  }

  public Solution solution() {
    double cost = draft.cost();
    if (bound > cost + 1e-6 * Math.max(1, cost)) {
      throw new BrokenRuleException("the bound " + bound + " is above the cost " + cost);
    }
    return new Solution(draft.orders(), cost, Solution.proves(bound, cost) ? cost : bound);
  }
}
