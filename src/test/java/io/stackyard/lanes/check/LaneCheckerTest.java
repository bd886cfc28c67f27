package io.stackyard.lanes.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.lanes.model.ClassUse;
import io.stackyard.lanes.model.Costs;
import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.Orders;
import io.stackyard.lanes.model.PalletMove;
import io.stackyard.lanes.model.Solution;
import io.stackyard.lanes.model.Supply;
import io.stackyard.lanes.model.Week;
import io.stackyard.lanes.model.Weeks;
import io.stackyard.solver.BrokenRuleException;
import java.util.List;
import org.junit.jupiter.api.Test;

class LaneCheckerTest {
  private static final Week WEEK =
      Weeks.twoClasses(
          List.of(new Week.Stock("B", "back", 1)),
          new Week.Flow(1, "A", 3, 1, 1),
          new Week.Flow(2, "A", 0, 0, 2));
  private static final List<PalletMove> STORE = List.of(new PalletMove(1, "A", "front", 3));
  private static final List<PalletMove> RESERVE = List.of(new PalletMove(1, "A", "front", 1));
  private static final List<PalletMove> ON_TIME =
      List.of(new PalletMove(1, "A", "front", 1), new PalletMove(2, "A", "front", 2));
  private static final List<PalletMove> EARLY = List.of(new PalletMove(1, "A", "front", 3));
  private static final ModelVariant ROBUST = new ModelVariant(4, Supply.ROBUST);

  @Test
  void splitsTheCostIntoItsTerms() {
    LaneChecker.Account account =
        LaneChecker.check(WEEK, ROBUST, new Orders(STORE, RESERVE, ON_TIME));
    assertThat(account.costs()).isEqualTo(new Costs(4, 6, 1, 3, 4));
    assertThat(account.use()).extracting(ClassUse::lanesInUse).containsExactly(2, 1, 2, 1);
  }

  @Test
  void modelOneCountsTravelAlone() {
    assertThat(
            LaneChecker.check(
                    WEEK, new ModelVariant(1, Supply.ROBUST), new Orders(STORE, RESERVE, ON_TIME))
                .costs()
                .total())
        .isEqualTo(10);
  }

  @Test
  void everyArrivalIsPlaced() {
    refused(WEEK, ROBUST, new Orders(List.of(), RESERVE, ON_TIME), "orders to store");
    refused(WEEK, ROBUST, new Orders(STORE, List.of(), ON_TIME), "orders to reserve");
    refused(
        WEEK,
        new ModelVariant(4, Supply.PADDED),
        new Orders(STORE, List.of(), ON_TIME),
        "orders to store");
  }

  @Test
  void reservedPalletsNeedLanesOfTheirOwn() {
    refused(
        WEEK,
        new ModelVariant(4, Supply.RESERVED),
        new Orders(STORE, RESERVE, ON_TIME),
        "class front has 2 lanes, but 3");
  }

  @Test
  void extraPalletsNeverMeetDemand() {
    refused(
        WEEK,
        ROBUST,
        new Orders(
            STORE,
            List.of(new PalletMove(1, "A", "back", 1)),
            List.of(new PalletMove(1, "A", "back", 1))),
        "falls below 0");
  }

  @Test
  void retrievalIsNeverLateAndEarlyOnlyFromModelTwo() {
    refused(
        WEEK,
        ROBUST,
        new Orders(STORE, RESERVE, List.of(new PalletMove(2, "A", "front", 3))),
        "late");
    refused(
        WEEK,
        new ModelVariant(1, Supply.ROBUST),
        new Orders(STORE, RESERVE, EARLY),
        "more than the demand");
    refused(
        WEEK,
        ROBUST,
        new Orders(STORE, RESERVE, List.of(EARLY.get(0), new PalletMove(1, "B", "back", 1))),
        "period 2, B");
  }

  @Test
  void theOutfeedLimitsEarlyRetrieval() {
    Orders early = new Orders(STORE, RESERVE, EARLY);
    assertThat(LaneChecker.check(Weeks.withOutfeed(WEEK, 2), ROBUST, early).levelling().mostAhead())
        .isEqualTo(2);
    refused(Weeks.withOutfeed(WEEK, 1), ROBUST, early, "outfeed_pallets");
  }

  @Test
  void ordersNameKnownThings() {
    refused(
        WEEK,
        ROBUST,
        new Orders(List.of(new PalletMove(1, "Z", "front", 3)), RESERVE, ON_TIME),
        "\"Z\"");
    refused(
        WEEK,
        ROBUST,
        new Orders(List.of(new PalletMove(3, "A", "front", 3)), RESERVE, ON_TIME),
        "no such period");
  }

  @Test
  void aPlanMustStateItsTrueCostAndNoHigherBound() {
    Orders orders = new Orders(STORE, RESERVE, ON_TIME);
    LanePlan.of(WEEK, ROBUST, new Solution(orders, 18, 17), 0, 0).check(WEEK, ROBUST);
    assertThatThrownBy(
            () -> LanePlan.of(WEEK, ROBUST, new Solution(orders, 17, 17), 0, 0).check(WEEK, ROBUST))
        .hasMessageContaining("cost is 18");
    assertThatThrownBy(
            () -> LanePlan.of(WEEK, ROBUST, new Solution(orders, 18, 19), 0, 0).check(WEEK, ROBUST))
        .hasMessageContaining("bound is above");
  }

  private static void refused(Week week, ModelVariant rules, Orders orders, String reason) {
    assertThatThrownBy(() -> LaneChecker.check(week, rules, orders))
        .isInstanceOf(BrokenRuleException.class)
        .hasMessageContaining(reason);
  }
}
