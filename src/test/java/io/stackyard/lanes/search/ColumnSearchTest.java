package io.stackyard.lanes.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.lanes.check.LanePlan;
import io.stackyard.lanes.formulation.Instance;
import io.stackyard.lanes.formulation.LaneIncumbent;
import io.stackyard.lanes.formulation.Nearest;
import io.stackyard.lanes.formulation.SharedRows;
import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.Solution;
import io.stackyard.lanes.model.Week;
import io.stackyard.lanes.model.Weeks;
import io.stackyard.lanes.paper.ThesisModel;
import io.stackyard.solver.Budget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Column generation on its own, without the proof that SCIP adds to a small week. */
@Tag("slow")
class ColumnSearchTest {
  private static final int WEEKS = Integer.getInteger("lanes.weeks", 96);

  @Test
  void itsPlanAndBoundEncloseTheOptimumOfTheThesisModel() {
    int feasible = 0;
    int reached = 0;
    int provenShort = 0;
    for (int seed = 0; seed < WEEKS; seed++) {
      Week week = Weeks.random(seed);
      ModelVariant rules = Weeks.rules(seed);
      SharedRows rows = new SharedRows(new Instance(week, rules));
      LaneIncumbent exact = new LaneIncumbent(rows.instance, Nearest.plan(rows, null));
      ThesisModel.solve(rows, exact, Weeks.iterations(1_000_000));
      assertThat(exact.settled()).as("seed " + seed).isTrue();
      LaneIncumbent found = search(rows);
      if (exact.impossible()) {
        assertThat(found.draft().fits()).as("seed " + seed).isFalse();
        provenShort += found.impossible() ? 1 : 0;
        continue;
      }
      Shortage.ruleOut(rows.instance);
      assertThat(found.impossible()).as("seed " + seed).isFalse();
      double optimum = checkedCost(week, rules, exact.solution());
      assertThat(found.bound()).as("seed " + seed).isLessThanOrEqualTo(optimum + 1e-6);
      feasible++;

      if (found.draft().fits()) {
        double cost = checkedCost(week, rules, found.solution());
        assertThat(cost).as("seed " + seed).isGreaterThanOrEqualTo(optimum - 1e-6);
        reached += cost < optimum + 1e-6 ? 1 : 0;
      }
    }
    assertThat(feasible).isGreaterThan(WEEKS / 2);
    assertThat(reached).isGreaterThan(feasible * 3 / 4);
    assertThat(provenShort).isGreaterThan((WEEKS - feasible) / 2);
  }

  private static LaneIncumbent search(SharedRows rows) {
    LaneIncumbent incumbent = new LaneIncumbent(rows.instance, Nearest.plan(rows, null));
    Budget budget = Weeks.iterations(80);
    ColumnSearch search = new ColumnSearch(rows, incumbent, budget);
    search.start(budget);
    search.improve(Integer.MAX_VALUE, budget);
    return incumbent;
  }

  private static double checkedCost(Week week, ModelVariant rules, Solution solution) {
    LanePlan.of(week, rules, solution, 0, 0).check(week, rules);
    return solution.cost();
  }
}
