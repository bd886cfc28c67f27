package io.stackyard.lanes.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.lanes.model.LaneClass;
import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.PalletMove;
import io.stackyard.lanes.model.Solution;
import io.stackyard.lanes.model.Supply;
import io.stackyard.lanes.model.Week;
import io.stackyard.lanes.model.Weeks;
import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

class LaneMethodTest {
  private static final ModelVariant TRAVEL = new ModelVariant(1, Supply.EXPECTED);

  @Test
  void bestAndMilpProveTheSameOptimum() {
    for (int seed = 1000; seed < 1032; seed++) {
      assertThat(outcome(LaneMethod.BEST, seed))
          .as("seed " + seed)
          .isEqualTo(outcome(LaneMethod.MILP, seed))
          .matches("OPTIMAL.*|INFEASIBLE");
    }
  }

  private static String outcome(LaneMethod method, int seed) {
    try {
      Solution solution =
          method.solve(Weeks.random(seed), Weeks.rules(seed), Weeks.iterations(100_000));
      return solution.status() + " " + Math.round(solution.cost() * 1e3 + 0.01);
    } catch (NoPlanException none) {
      return none.status().name();
    }
  }

  @Test
  void nearestFillsTheCheapestClassFirst() {
    Week week =
        Weeks.twoClasses(List.of(), new Week.Flow(1, "A", 1, 0, 0), new Week.Flow(1, "B", 3, 0, 1));
    Solution solution = LaneMethod.NEAREST.solve(week, TRAVEL, Weeks.iterations(0));
    assertThat(solution.orders().store())
        .containsExactly(
            new PalletMove(1, "A", "front", 1),
            new PalletMove(1, "B", "front", 2),
            new PalletMove(1, "B", "back", 1));
    assertThat(solution.orders().retrieve()).containsExactly(new PalletMove(1, "B", "front", 1));
  }

  @Test
  void earlyRetrievalMakesRoomOnlyAsFarAsTheOutfeedHasIt() {
    Week week =
        Weeks.twoClasses(
            List.of(),
            new Week.Flow(1, "A", 14, 0, 0),
            new Week.Flow(2, "A", 0, 0, 4),
            new Week.Flow(2, "B", 4, 0, 0));
    ModelVariant early = new ModelVariant(2, Supply.EXPECTED);
    assertThat(
            LaneMethod.BEST
                .solve(Weeks.withOutfeed(week, 4), early, Weeks.iterations(100))
                .status())
        .isEqualTo(Status.OPTIMAL);
    assertNoPlan(
        LaneMethod.BEST,
        Weeks.withOutfeed(week, 3),
        early,
        Status.INFEASIBLE,
        "period 2, the pallets need at least 8 lanes");
    assertNoPlan(
        LaneMethod.BEST,
        week,
        TRAVEL,
        Status.INFEASIBLE,
        "period 2, the pallets need at least 9 lanes");
    assertNoPlan(
        LaneMethod.NEAREST, week, early, Status.UNKNOWN, "lacks 2 lanes in class back in period 2");
  }

  @Test
  void extraPalletsCoverAShortProductOnlyWhenPadded() {
    Week week =
        Weeks.twoClasses(List.of(), new Week.Flow(1, "B", 2, 1, 0), new Week.Flow(2, "B", 0, 0, 3));
    assertNoPlan(
        LaneMethod.BEST,
        week,
        new ModelVariant(4, Supply.ROBUST),
        Status.INFEASIBLE,
        "period 2, product B is short by 1 pallet:");
    assertThat(
            LaneMethod.BEST
                .solve(week, new ModelVariant(1, Supply.PADDED), Weeks.iterations(10))
                .cost())
        .isEqualTo(9);
  }

  @Test
  void provesAShortageThatCountingMisses() {
    // The two half-empty lanes of A are no use to B.
    Week week =
        Weeks.twoClasses(
            List.of(new Week.Stock("A", "front", 1), new Week.Stock("A", "back", 1)),
            new Week.Flow(1, "B", 12, 0, 0));
    for (LaneMethod method : List.of(LaneMethod.BEST, LaneMethod.MILP)) {
      assertNoPlan(method, week, TRAVEL, Status.INFEASIBLE, "lacks 1 lane in class");
    }
  }

  @Test
  void aWeekWithoutFlowsCostsNothing() {
    for (LaneMethod method : LaneMethod.values()) {
      Solution solution =
          method.solve(
              Weeks.twoClasses(List.of(new Week.Stock("A", "back", 3))),
              new ModelVariant(4, Supply.ROBUST),
              Weeks.iterations(10));
      assertThat(solution.cost()).isZero();
      assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void plansAMillionPallets() {
    Week small =
        Weeks.twoClasses(
            List.of(),
            new Week.Flow(1, "A", 1_000_000, 500_000, 300_001),
            new Week.Flow(2, "B", 7, 0, 7));
    Week week =
        new Week(
            List.of(
                new LaneClass("front", "1", 100_000, 5, 1, 1, false),
                new LaneClass("back", "1", 1_000_000, 5, 3, 3, false)),
            small.products(),
            small.stock(),
            small.flows(),
            small.penalties(),
            small.outfeedPallets());
    assertThat(
            LaneMethod.BEST
                .solve(week, new ModelVariant(1, Supply.ROBUST), Weeks.iterations(1000))
                .cost())
        .isEqualTo(500_000 + 3_000_000 + 300_001 + 14);
  }

  private static void assertNoPlan(
      LaneMethod method, Week week, ModelVariant rules, Status status, String reason) {
    assertThatThrownBy(() -> method.solve(week, rules, Weeks.iterations(100)))
        .hasMessageContaining(reason)
        .isInstanceOfSatisfying(
            NoPlanException.class, none -> assertThat(none.status()).isEqualTo(status));
  }
}
