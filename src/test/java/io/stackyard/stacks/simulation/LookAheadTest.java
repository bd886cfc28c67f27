package io.stackyard.stacks.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.solver.Status;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Lists;
import io.stackyard.stacks.model.Mill;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Rules;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LookAheadTest {
  private static final Demand NEW = new Demand("N", 10);
  private static final Demand LEAVING = new Demand("L", 20);

  /** Starts from first fit, which takes the gap A2 between the stacks of L. */
  private static Plan plan(Mill mill, int loss, List<Demand> tomorrow, String... others) {
    String[] lots =
        Stream.concat(Stream.of("A1 L 10", "A3 L 10"), Stream.of(others)).toArray(String[]::new);
    Day day = new Day(mill.warehouse(), SmallMills.stock(mill, lots), List.of(NEW), List.of());
    List<Lists> coming =
        List.of(
            new Lists(SmallMills.MONDAY, List.of(), List.of(), List.of()),
            new Lists(SmallMills.MONDAY.plusDays(1), List.of(), tomorrow, List.of()));
    Plan usual = FirstFit.plan(day);
    Plan plan =
        LookAhead.improve(
            day,
            usual.bounded(usual.score(), true),
            coming,
            loss,
            Budget.start(Limits.ofIterations(100, 0), Progress.NONE));
    PlanChecker.check(day, plan);
    return plan;
  }

  private static String stack(Plan plan) {
    return plan.sequences().get(0).stacks().get(0).stack();
  }

  @Test
  void itKeepsAGapWhoseNeighboursLeaveAndStaysOptimal() {
    Plan plan = plan(SmallMills.of(Rules.USUAL, 3, 2), 0, List.of(LEAVING), "B1 S 10");
    assertThat(stack(plan)).isEqualTo("B2");
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void stockThatLeavesTogetherMayStandSideBySide() {
    assertThat(stack(plan(SmallMills.of(Rules.USUAL, 3, 2), 0, List.of(LEAVING, NEW), "B1 S 10")))
        .isEqualTo("A2");
  }

  @Test
  void itGivesUpNoMoreScoreThanIsAllowed() {
    // The only other place spoils a top of 10 today.
    Mill mill = SmallMills.of(Rules.USUAL, 3, 2);
    assertThat(stack(plan(mill, 9, List.of(LEAVING)))).isEqualTo("A2");
    Plan traded = plan(mill, 10, List.of(LEAVING));
    assertThat(stack(traded)).startsWith("B");
    assertThat(traded.status()).isEqualTo(Status.FEASIBLE);
    assertThat(traded.bound()).isEqualTo(traded.score() + 10);
  }
}
