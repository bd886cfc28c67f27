package io.stackyard.rolls.search;

import static io.stackyard.rolls.model.TinyStocks.MONDAY;
import static io.stackyard.rolls.model.TinyStocks.iterations;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.rolls.check.RollChecker;
import io.stackyard.rolls.model.RatingTest;
import io.stackyard.rolls.model.Retrieval;
import io.stackyard.rolls.model.Roll;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.ShippingList;
import io.stackyard.rolls.model.Strip;
import io.stackyard.rolls.model.TermWeights;
import io.stackyard.rolls.model.TinyStocks;
import io.stackyard.rolls.search.retrieval.Retriever;
import io.stackyard.rolls.search.retrieval.Retriever.Method;
import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Status;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class RetrieverTest {
  @Test
  void equalsBruteForceOnTinyStocksAndKnowsWhenThereIsNoPlan() {
    int impossible = 0;
    for (int seed = 0; seed < 400; seed++) {
      RollStock stock = TinyStocks.random(seed, 2 + seed % 2, 9, 8 + seed % 5);
      LocalDate until = MONDAY.plusDays(seed % 7);
      OptionalInt fewest = TinyStocks.fewestRelocations(stock, until);
      if (fewest.isEmpty()) {
        impossible++;
        assertThatThrownBy(() -> checked(stock, until, Method.BEST))
            .isInstanceOfSatisfying(
                NoPlanException.class,
                none -> assertThat(none.status()).isEqualTo(Status.INFEASIBLE))
            .hasMessageContaining("cannot be reached");
        continue;
      }
      Retrieval best = checked(stock, until, Method.BEST);
      assertThat(best.relocations()).as("seed %s", seed).isEqualTo(fewest.getAsInt());
      assertThat(best.status()).isEqualTo(Status.OPTIMAL);
      assertThat(checked(stock, until, Method.GREEDY).lowerBound())
          .isLessThanOrEqualTo(fewest.getAsInt());
    }
    assertThat(impossible).isBetween(20, 300);
  }

  @Test
  void nothingDueMeansNoSteps() {
    assertThat(checked(RatingTest.BY_HAND, MONDAY.minusDays(1), Method.BEST).steps()).isEmpty();
  }

  @Test
  void namesTheRollThatNoOtherStripCanCarry() {
    RollWarehouse warehouse =
        new RollWarehouse(
            List.of(new Strip("S1", "A", 9, false, 0, 0), new Strip("S2", "A", 4, false, 0, 0)),
            RatingTest.BY_HAND.warehouse().orders(),
            List.of(new Roll("A1", 0, 2, false), new Roll("B1", 1, 5, false)),
            TermWeights.USUAL);
    RollStock stock = new RollStock(warehouse, List.of(List.of(0, 1), List.of()));
    assertThatThrownBy(() -> checked(stock, MONDAY, Method.BEST))
        .hasMessage(
            "Roll A1 in strip S1, due on 2027-01-04, cannot be reached: roll B1 stands in front of"
                + " it, and no other strip can carry its 5 kg.");
  }

  private static Retrieval checked(RollStock stock, LocalDate until, Method method) {
    Retrieval plan =
        Retriever.plan(stock, ShippingList.dueBy(until), method, iterations(1_000_000));
    RollChecker.check(stock, ShippingList.dueBy(until), plan);
    return plan;
  }
}
