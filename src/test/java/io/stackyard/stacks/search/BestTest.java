package io.stackyard.stacks.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.solver.Status;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.model.BruteForce;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.TinyDays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BestTest {
  private static final int DAYS = Integer.getInteger("days", 600);
  private static final int MOST_STACKS = 8;

  private static Plan planned(Day day, long iterations, long seed) {
    Plan plan = Best.plan(day, Budget.start(Limits.ofIterations(iterations, seed), Progress.NONE));
    PlanChecker.check(day, plan);
    return plan;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void provesTheBruteForceOptimum(boolean successors) {
    for (int seed = 0; seed < (successors ? DAYS / 3 : DAYS); seed++) {
      Day day = TinyDays.day(seed, successors, MOST_STACKS, 3);
      Plan optimum = BruteForce.best(day).orElseThrow();
      assertThat(planned(day, 100_000, seed))
          .as("day %d", seed)
          .extracting(Plan::status, Plan::unplaced, Plan::score, Plan::bound)
          .containsExactly(Status.OPTIMAL, optimum.unplaced(), optimum.score(), optimum.score());
    }
  }

  /** The search would hide a wrong bound, by finding the optimum before the proof begins. */
  @Test
  void theProofAloneNeverCutsOffTheOptimum() {
    int improved = 0;
    for (int seed = 0; seed < DAYS; seed++) {
      Day day = TinyDays.day(seed, false, MOST_STACKS, 3);
      Plan optimum = BruteForce.best(day).orElseThrow();
      Budget budget = Budget.start(Limits.ofIterations(1, seed), Progress.NONE);
      Incumbent incumbent = Best.start(day, TieBreak.NONE);
      Value start = incumbent.value();

      Proof fewest = new Proof(incumbent, Goal.FEWEST_UNPLACED);
      fewest.advance(Long.MAX_VALUE, budget);
      assertThat(fewest.bound()).as("day %d", seed).isLessThanOrEqualTo(optimum.unplaced());
      if (incumbent.value().unplaced() == optimum.unplaced()) {
        Proof cheapest = new Proof(incumbent, Goal.leastCost(optimum.unplaced()));
        cheapest.advance(Long.MAX_VALUE, budget);
        assertThat(day.available() - cheapest.bound())
            .as("day %d", seed)
            .isGreaterThanOrEqualTo(optimum.score());
      }
      improved += incumbent.value().betterThan(start) ? 1 : 0;
    }
    assertThat(improved).as("days on which first fit is not best").isGreaterThan(DAYS / 4);
  }

  @Test
  void theTinyDaysMeetEveryRule() {
    List<Day> days =
        IntStream.range(0, DAYS)
            .mapToObj(seed -> TinyDays.day(seed, false, MOST_STACKS, 3))
            .toList();
    assertThat(days)
        .anyMatch(day -> !day.pins().isEmpty())
        .anyMatch(day -> day.open(0).filter(open -> open.top() > 0).isPresent())
        .anyMatch(day -> day.layout().stacks().stream().anyMatch(Stack::blocked))
        .anyMatch(day -> !day.warehouse().rules(day.product(0)).limits().isEmpty())
        .anyMatch(day -> BruteForce.best(day).orElseThrow().unplaced() > 0)
        .anyMatch(day -> FirstFit.plan(day).unplaced() == 0);
  }

  @Test
  void aCancelledSearchStillReturnsAValidPlan() {
    Day day = TinyDays.day(3, false);
    Budget cancelled = Budget.start(Limits.ofSeconds(3600, 0), Progress.NONE).until(() -> true);
    Plan plan = Best.plan(day, cancelled);
    PlanChecker.check(day, plan);
    assertThat(plan.sequences()).isEqualTo(FirstFit.plan(day).sequences());
  }
}
