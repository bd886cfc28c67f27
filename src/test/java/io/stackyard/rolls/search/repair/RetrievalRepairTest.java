package io.stackyard.rolls.search.repair;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.rolls.check.MoveReplay;
import io.stackyard.rolls.check.RollChecker;
import io.stackyard.rolls.model.Retrieval;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.ShippingList;
import io.stackyard.rolls.model.TinyStocks;
import io.stackyard.rolls.search.retrieval.Retriever;
import io.stackyard.solver.NoPlanException;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class RetrievalRepairTest {
  @Test
  void whicheverStepIsSkippedTheRestPassesTheCheckerWithoutIt() {
    int repaired = 0;
    for (int seed = 0; seed < 60; seed++) {
      RollStock stock = TinyStocks.random(seed, 3 + seed % 2, 9, 10 + seed % 5);
      LocalDate until = TinyStocks.MONDAY.plusDays(seed % 7);
      ShippingList list = ShippingList.dueBy(until);
      List<RollMove> steps;
      try {
        steps =
            Retriever.plan(stock, list, Retriever.Method.GREEDY, TinyStocks.iterations(1)).steps();
      } catch (NoPlanException tooFull) {
        continue;
      }
      for (int made = 0; made < steps.size(); made++) {
        RollStock now = MoveReplay.after(stock, steps.subList(0, made));
        RollMove skipped = steps.get(made);
        Retrieval repair =
            RetrievalRepair.of(now, list, steps.subList(made + 1, steps.size()), skipped);
        RollChecker.check(now, repair.shippingList(), repair);
        assertThat(repair.steps()).as("seed %s", seed).noneMatch(skipped::endsLike);
        repaired++;
      }
    }
    assertThat(repaired).isGreaterThan(100);
  }
}
