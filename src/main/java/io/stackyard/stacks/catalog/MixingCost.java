package io.stackyard.stacks.catalog;

import io.stackyard.catalog.Options;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.UnmetPinException;
import java.util.function.Function;

/**
 * Finds what it costs to keep batches apart, by planning the same day once more with them mixed.
 */
final class MixingCost {
  private static final double SHARE_OF_THE_TIME = 0.2;

  private MixingCost() {}

  /** The plan that the planner makes, and the mixed one beside it if the day has batches to mix. */
  static Plan beside(Day day, Options options, Progress progress, Function<Options, Plan> planner) {
    Handling apart = day.stock().handling();
    if (apart.mixBatches()
        || day.storage().stream().allMatch(line -> line.batch().code().isEmpty())) {
      return planner.apply(options);
    }
    Limits limits = options.limits();
    double seconds = limits.seconds() * SHARE_OF_THE_TIME;
    Plan plan = planner.apply(InForce.within(options, limits.seconds() - seconds));
    Stock stock = day.stock().handled(apart.mixing());
    try {
      Day mixed = new Day(day.warehouse(), stock, day.storage(), day.pins());
      return plan.besideMixed(
          Methods.plan(
              mixed,
              plan.date(),
              options,
              Budget.start(limits.withSeconds(seconds), new Course.Silent(progress))));
    } catch (UnmetPinException onlyApart) {
      // Pins that need the batches apart leave nothing to compare with.
      return plan;
    }
  }
}
