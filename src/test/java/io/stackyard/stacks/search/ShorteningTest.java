package io.stackyard.stacks.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.model.BruteForce;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.FloorPlan;
import io.stackyard.stacks.model.FloorPlan.Gate;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.model.Point;
import io.stackyard.stacks.model.TinyDays;
import io.stackyard.stacks.model.Travel;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.stacks.travel.Ways;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShorteningTest {
  private static final int DAYS = 300;

  /** The tiny day on a floor with two lines and a door, all at random. */
  private static Day measured(long seed, boolean successors) {
    Day day = TinyDays.day(seed, successors, 8, 3);
    Random random = new Random(seed);
    Supplier<Point> spot = () -> new Point(random.nextInt(60), random.nextInt(60));
    FloorPlan floor =
        new FloorPlan(
            day.layout().stacks().stream()
                .map(any -> new FloorPlan.Lane(spot.get(), null))
                .toList(),
            List.of(
                new Gate("L1", true, spot.get()),
                new Gate("L2", true, spot.get()),
                new Gate("D", false, spot.get())),
            List.of());
    Travel travel = new Ways(floor).travel(Map.of("P1", "L1", "P2", "L2"));
    return new Day(
        new Warehouse(day.layout(), day.warehouse().products(), day.successors(), travel),
        day.stock(),
        day.storage(),
        day.pins());
  }

  private static Plan planned(Day day, int loss) {
    Budget budget = Budget.start(Limits.ofIterations(160L * day.products(), 0), Progress.NONE);
    int[][] best = Plans.choice(day, Best.plan(day, budget));
    Plan plan = Plans.of(day, Shortening.of(day, best, Foresight.NONE, loss, budget));
    PlanChecker.check(day, plan);
    return plan;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void bruteForceFindsNoBetterScoreAndSeldomFewerMetres(boolean successors) {
    int fewest = 0;
    double excess = 0;
    for (int seed = 0; seed < DAYS; seed++) {
      Day day = measured(seed, successors);
      Plan best = BruteForce.best(day).orElseThrow();
      Plan plan = planned(day, 0);

      assertThat(List.of(plan.unplaced(), plan.score()))
          .as("seed " + seed)
          .containsExactly(best.unplaced(), best.score());
      assertThat(plan.metres()).isGreaterThanOrEqualTo(best.metres());
      fewest += plan.metres().equals(best.metres()) ? 1 : 0;
      excess += (double) (plan.metres() - best.metres()) / Math.max(1, best.metres());
    }
    System.out.printf(
        "With the set P %s: the fewest metres on %d of %d days, and %.3f %% more on average.%n",
        successors, fewest, DAYS, 100 * excess / DAYS);
    assertThat(fewest).isGreaterThan(DAYS * 90 / 100);
  }

  @Test
  void aLossIsNeverExceededAndBuysMetres() {
    int shorter = 0;
    for (int seed = 0; seed < DAYS; seed++) {
      Day day = measured(seed, false);
      Plan best = planned(day, 0);
      Plan traded = planned(day, 6);

      assertThat(traded.unplaced()).isEqualTo(best.unplaced());
      assertThat(traded.score()).isGreaterThanOrEqualTo(best.score() - 6);
      shorter += Long.signum(best.metres() - traded.metres());
    }
    assertThat(shorter).isGreaterThan(DAYS / 10);
  }
}
