package io.stackyard.lanes.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.Orders;
import io.stackyard.lanes.model.PalletMove;
import io.stackyard.lanes.model.Solution;
import io.stackyard.lanes.model.Supply;
import io.stackyard.lanes.model.Week;
import io.stackyard.lanes.model.Weeks;
import io.stackyard.lanes.search.LaneMethod;
import io.stackyard.solver.NoPlanException;
import java.util.List;
import org.junit.jupiter.api.Test;

class SupplyReplayTest {
  @Test
  void robustPlansHoldForEveryOutcomeAndCostMostAtTheLargest() {
    int replayed = 0;
    for (int seed = 0; seed < 60; seed++) {
      Week week = Weeks.random(seed);
      ModelVariant rules = new ModelVariant(1 + seed % 4, Supply.ROBUST);
      Solution plan;
      try {
        plan = LaneMethod.BEST.solve(week, rules, Weeks.iterations(20));
      } catch (NoPlanException none) {
        continue;
      }
      SupplyReplay replay = SupplyReplay.of(week, rules, plan.orders(), 50, seed);
      assertThat(replay.failures()).as("seed " + seed).isZero();
      assertThat(replay.worstCost()).isLessThanOrEqualTo(plan.cost() + 1e-6);
      assertThat(new Rehearsal(week, rules, plan.orders()).run(Week.Flow::extra).cost())
          .isCloseTo(plan.cost(), within(1e-6));
      replayed++;
    }
    assertThat(replayed).isGreaterThan(30);
  }

  @Test
  void anIgnoredPalletTakesTheLaneThatALaterOrderNeeds() {
    Week week =
        Weeks.twoClasses(List.of(), new Week.Flow(1, "A", 2, 1, 0), new Week.Flow(2, "B", 2, 0, 0));
    ModelVariant rules = new ModelVariant(1, Supply.EXPECTED);
    Orders orders =
        new Orders(
            List.of(new PalletMove(1, "A", "front", 2), new PalletMove(2, "B", "front", 2)),
            List.of(),
            List.of());
    Rehearsal rehearsal = new Rehearsal(week, rules, orders);
    assertThat(rehearsal.run(flow -> 0)).isEqualTo(new Rehearsal.Outcome(4, 0, 0));
    assertThat(rehearsal.run(Week.Flow::extra)).isEqualTo(new Rehearsal.Outcome(23, 2, 0));
    assertThat(SupplyReplay.of(week, rules, orders, 1000, 0).failureRate()).isBetween(0.45, 0.55);
  }

  @Test
  void aPaddedPlanCountsOnPalletsThatMayNotCome() {
    Week week = Weeks.twoClasses(List.of(), new Week.Flow(1, "A", 1, 1, 2));
    List<PalletMove> both = List.of(new PalletMove(1, "A", "front", 2));
    Rehearsal rehearsal =
        new Rehearsal(week, new ModelVariant(1, Supply.PADDED), new Orders(both, List.of(), both));
    assertThat(rehearsal.run(flow -> 0)).isEqualTo(new Rehearsal.Outcome(3, 0, 1));
    assertThat(rehearsal.run(Week.Flow::extra)).isEqualTo(new Rehearsal.Outcome(6, 0, 0));
  }
}
