package io.stackyard.coils.model;

import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Progress;

/**
 * The time for a plan. Half a plan is worth nothing, so a search that runs out of time hurries to
 * its first whole plan in overtime.
 */
public record Allowance(Budget search, Budget overtime) {
  private static final double OVERTIME_SECONDS = 30;

  public static Allowance start(Limits limits, Progress progress) {
    return new Allowance(
        Budget.start(limits, progress),
        Budget.start(limits.withSeconds(limits.seconds() + OVERTIME_SECONDS), progress));
  }

  /** Ends the search without a plan, once it is cancelled or its overtime is used up. */
  public void giveUpIfOver() {
    if (overtime.spent()) {
      throw NoPlanException.noneFound(CoilRefusal.OUT_OF_TIME.message());
    }
  }
}
