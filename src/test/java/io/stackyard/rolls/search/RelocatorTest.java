package io.stackyard.rolls.search;

import static io.stackyard.rolls.model.TinyStocks.iterations;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.rolls.check.RollChecker;
import io.stackyard.rolls.model.Relocation;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.TinyStocks;
import io.stackyard.rolls.search.relocation.Relocator;
import io.stackyard.rolls.search.relocation.Relocator.Method;
import io.stackyard.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RelocatorTest {
  @Test
  void bestEqualsBruteForceOnTinyStocks() {
    for (int seed = 0; seed < 60; seed++) {
      RollStock stock = TinyStocks.random(seed, 2 + seed % 3, 8, 10);
      int moves = seed % 6;
      Relocation plan = checked(Yard.of(stock), moves, Method.BEST, 100_000);
      assertThat(plan.after()).as("seed %s", seed).isEqualTo(TinyStocks.leastRating(stock, moves));
      assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyUpdateOfEveryMethodAgreesWithAFullRating(Method method) {
    for (int seed = 0; seed < 2; seed++) {
      Yard yard = Yard.verifying(TinyStocks.random(seed, 13, 50, 16));
      Relocation plan = checked(yard, 25, method, method == Method.BEST ? 100 : 20);
      assertThat(plan.after()).isLessThan(plan.before());
    }
  }

  @Test
  void theAnnealedStockCanBeReachedEvenWhenRoomIsTight() {
    for (int seed = 0; seed < 30; seed += 3) {
      Yard yard = Yard.of(TinyStocks.random(seed, 14, 90, 14));
      Relocation annealed = checked(yard, 3 + 5 * seed, Method.BEST, 2000);
      assertThat(annealed.after())
          .isLessThanOrEqualTo(checked(yard, 3 + 5 * seed, Method.GRP, 2000).after());
    }
  }

  @Test
  void aSeedAndIterationsRepeatTheResult() {
    Yard yard = Yard.of(TinyStocks.random(4, 20, 100, 24));
    assertThat(checked(yard, 30, Method.BEST, 2000))
        .isEqualTo(checked(yard, 30, Method.BEST, 2000));
  }

  private static Relocation checked(Yard yard, int moves, Method method, long iterations) {
    Relocation plan = Relocator.plan(yard, moves, method, iterations(iterations));
    RollChecker.check(yard.stock(), moves, plan);
    return plan;
  }
}
