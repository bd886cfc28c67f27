package io.stackyard.stacks.search;

import io.stackyard.solver.Budget;
import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import java.util.SplittableRandom;

/** The method {@code best}. */
public final class Best {
  private Best() {}

  /**
   * Searches until the plan is proven optimal, or the budget is spent. It uses every core, unless
   * the budget counts iterations: then the plan must not depend on which thread comes first.
   */
  public static Plan plan(Day day, Budget budget) {
    return plan(day, budget, TieBreak.NONE);
  }

  public static Plan plan(Day day, Budget budget, TieBreak tieBreak) {
    int threads =
        budget.limits().iterations().isPresent() ? 1 : Runtime.getRuntime().availableProcessors();
    return new Engine(start(day, tieBreak), budget).run(threads);
  }

  /** The search alone, on the caller's thread, until the budget's iterations or time are spent. */
  public static Plan withoutProof(Day day, Budget budget, TieBreak tieBreak) {
    Incumbent incumbent = start(day, tieBreak);
    Annealing search = new Annealing(incumbent, new SplittableRandom(budget.limits().seed()));
    search.descend(budget);
    search.search(budget.limits().iterations().orElse(Long.MAX_VALUE), budget);
    return Plans.of(day, incumbent.choice());
  }

  static Incumbent start(Day day, TieBreak tieBreak) {
    return new Incumbent(new Instance(day), tieBreak, Plans.choice(day, FirstFit.plan(day)));
  }
}
