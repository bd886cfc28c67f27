package io.stackyard.routes.search;

import io.stackyard.routes.model.Route;
import io.stackyard.routes.model.RouteProblem;
import io.stackyard.solver.Budget;
import io.stackyard.solver.LinearProgram;
import io.stackyard.solver.Status;
import java.util.function.Function;

/** An effort that no policy can beat, even one that knows every later row. */
public final class HindsightBound {
  private static final int FIRST_CHECKPOINTS = 12;
  private static final int MOST_CHECKPOINTS = 400;
  // The simplex takes about this much longer when the checkpoints double.
  private static final double GROWTH = 4;

  private HindsightBound() {}

  /**
   * Solves ever finer relaxations while the budget lasts. One relaxation is one iteration.
   *
   * @return at worst, the effort if no warehouse were ever full
   */
  public static long of(Timeline timeline, Budget budget) {
    int items = timeline.problem().items().size();
    long bound = withoutCapacities(timeline.problem());
    int finest = Math.min(items, MOST_CHECKPOINTS);
    int checkpoints = items <= MOST_CHECKPOINTS ? items : FIRST_CHECKPOINTS;
    for (int round = 0; items > 0 && !budget.spent(round); round++) {
      double started = budget.secondsUsed();
      try (LinearProgram program = LinearProgram.continuous()) {
        new Relaxation(program, timeline, checkpoints).build();
        if (program.solve(budget) != Status.OPTIMAL) {
          break;
        }
        // Efforts are whole. The margin is for the solver's tolerance.
        double value = program.objective().value();
        bound = Math.max(bound, (long) Math.ceil(value - 1e-7 * value - 1e-4));
      }
      budget.report("bound", null, (double) bound);
      if (checkpoints >= finest
          || GROWTH * (budget.secondsUsed() - started) > budget.secondsLeft()) {
        break;
      }
      checkpoints = Math.min(2 * checkpoints, finest);
    }
    return bound;
  }

  private static long withoutCapacities(RouteProblem problem) {
    Function<Route, Efforts> efforts = Efforts.in(problem.network());
    int overflow = problem.network().overflowEffort();
    return problem.items().stream()
        .mapToLong(item -> Math.min(overflow, efforts.apply(item.route()).least()))
        .sum();
  }
}
