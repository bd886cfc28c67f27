package io.stackyard.rolls.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.rolls.check.RollChecker;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.Stocking;
import io.stackyard.rolls.model.TermWeights;
import io.stackyard.rolls.model.TinyStocks;
import io.stackyard.rolls.search.stocking.Stocker;
import io.stackyard.rolls.search.stocking.Stocker.Method;
import io.stackyard.rolls.search.stocking.Stocker.Suggestion;
import io.stackyard.solver.Progress;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StockerTest {
  @ParameterizedTest
  @EnumSource
  void cuttingOffLaterArrivalsChangesNoEarlierChoice(Method method) {
    int unplaced = 0;
    for (int seed = 0; seed < 30; seed++) {
      RollStock stock = TinyStocks.random(seed, 5, 36, 18);
      List<Integer> arrivals = TinyStocks.missing(stock);
      Stocking all = new Stocker(Yard.verifying(stock), method).placeAll(arrivals, Progress.NONE);
      RollChecker.check(stock, arrivals, all);
      unplaced += all.unplaced();
      int half = arrivals.size() / 2;
      assertThat(
              new Stocker(Yard.of(stock), method)
                  .placeAll(arrivals.subList(0, half), Progress.NONE)
                  .placements())
          .isEqualTo(all.placements().subList(0, half));
    }
    assertThat(unplaced).as("rolls that found no room").isPositive();
  }

  @ParameterizedTest
  @EnumSource
  void theFirstSuggestionIsThePlacementAndStatesItsTrueChange(Method method) {
    RollStock stock = TinyStocks.random(2, 6, 30, 30);
    Yard yard = Yard.verifying(stock);
    Stocker stocker = new Stocker(yard, method);
    assertThat(TinyStocks.missing(stock)).isNotEmpty();
    for (int roll : TinyStocks.missing(stock)) {
      long before = yard.rating();
      List<Suggestion> best = stocker.suggest(roll, 3, strip -> 0);
      assertThat(best).hasSize(3);
      assertThat(stocker.place(roll).strip()).isEqualTo(best.get(0).strip());
      assertThat(best.get(0).change()).isEqualTo(TermWeights.points(yard.rating() - before));
      if (method == Method.GREEDY) {
        assertThat(best).extracting(Suggestion::change).isSorted();
      }
    }
  }
}
