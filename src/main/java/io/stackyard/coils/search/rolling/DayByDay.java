package io.stackyard.coils.search.rolling;

import io.stackyard.coils.model.Allowance;
import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.Itinerary;
import io.stackyard.coils.model.Works;
import io.stackyard.coils.search.pricing.MultiplierMethod;
import java.util.Arrays;
import java.util.List;

/**
 * The baseline of the paper's section 4.2.5: each day has the fewest relocations that it can, with
 * no thought for the next. Prices solve the day's model, which is too large for SCIP.
 */
public final class DayByDay implements RollingHorizon.Step {
  /** More than any slot is worth, for a coil that must leave tomorrow. */
  private static final double URGENT = 2;

  /** Of equally good days, the one is taken that brings coils to their dispatch warehouses. */
  private static final double TIE_BREAK = 0.01;

  private final Allowance allowance;

  public DayByDay(Allowance allowance) {
    this.allowance = allowance;
  }

  /**
   * The cost of keeping a coil whose window is open and closes within the plan. It fills the gates,
   * the earliest deadline first, or they would be overrun when the windows close.
   */
  static double urgency(Works known, int end, Coil coil) {
    return coil.closes() < end && !known.mustLeave(coil)
        ? URGENT / (coil.closes() - known.days() + 1)
        : 0;
  }

  @Override
  public List<Itinerary> plan(Works known, int end, int binding) {
    MultiplierMethod multipliers =
        new MultiplierMethod(known, path -> endCosts(known, end, path.coil), allowance);
    multipliers.findFeasible();
    multipliers.descend();
    return multipliers.paths();
  }

  private static double[] endCosts(Works known, int end, Coil coil) {
    double[] costs = new double[known.warehouses().size()];
    double urgency = urgency(known, end, coil);
    Arrays.setAll(costs, w -> urgency + (coil.mayLeaveFrom(w) ? 0 : urgency > 0 ? 1 : TIE_BREAK));
    return costs;
  }
}
