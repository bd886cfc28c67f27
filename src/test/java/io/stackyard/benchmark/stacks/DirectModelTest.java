package io.stackyard.benchmark.stacks;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.solver.Status;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.model.BruteForce;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.TinyDays;
import java.util.List;
import org.junit.jupiter.api.Test;

class DirectModelTest {
  @Test
  void bothSolversProveTheBruteForceOptimum() {
    for (int seed = 0; seed < 40; seed++) {
      Day tiny = TinyDays.day(seed, false, 7, 3);
      Day day = new Day(tiny.warehouse(), tiny.stock(), tiny.storage(), List.of());
      Plan optimum = BruteForce.best(day).orElseThrow();
      Budget budget = Budget.start(Limits.ofIterations(1, 0), Progress.NONE);
      for (Plan plan :
          List.of(DirectSolvers.onScip(day, budget), DirectSolvers.onCpSat(day, budget))) {
        PlanChecker.check(day, plan);
        assertThat(List.of(plan.status(), plan.unplaced(), plan.score()))
            .as("seed %d", seed)
            .isEqualTo(List.of(Status.OPTIMAL, optimum.unplaced(), optimum.score()));
      }
    }
  }
}
