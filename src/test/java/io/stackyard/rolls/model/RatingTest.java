package io.stackyard.rolls.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.rolls.search.Yard;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class RatingTest {
  /** S1 holds A1 B1 A2 and has 1 kg free, S2 holds B2, S3 is empty, and A3 and A4 are missing. */
  public static final RollStock BY_HAND =
      new RollStock(
          new RollWarehouse(
              List.of(
                  new Strip("S1", "A", 7, false, 75, 40),
                  new Strip("S2", "A", 9, true, 0, 100),
                  new Strip("S3", "A", 9, false, 50, 50)),
              List.of(
                  new Order("A", "C", TinyStocks.MONDAY, true),
                  new Order("B", "C", TinyStocks.MONDAY.plusDays(1), false)),
              List.of(
                  new Roll("A1", 0, 2, false),
                  new Roll("B1", 1, 2, true),
                  new Roll("A2", 0, 2, false),
                  new Roll("B2", 1, 2, false),
                  new Roll("A3", 0, 1, false),
                  new Roll("A4", 0, 1, false)),
              TermWeights.USUAL),
          List.of(List.of(0, 1, 2), List.of(3), List.of()));

  @ParameterizedTest
  @CsvSource({"DATE,1", "ORDER,5", "SHIP,1.1", "EMPTY,2", "SMALL,2", "DISTR,3", "CAP,1", "COMPL,1"})
  void eachTermCountsWhatItsRuleSays(Term term, String count) {
    assertThat(Rating.of(BY_HAND).count(term)).isEqualByComparingTo(count);
  }

  @Test
  void theRatingIsTheWeightedSum() {
    assertThat(Rating.of(BY_HAND).total()).isEqualByComparingTo("441.10");
  }

  @Test
  void onlyARollInFrontOfAnEarlierOneBlocks() {
    assertThat(BY_HAND.blocking().stream()).containsExactly(1);
  }

  @Test
  void updatesAndForecastsAgreeWithAFullRating() {
    for (int seed = 0; seed < 60; seed++) {
      RollStock stock = TinyStocks.random(seed, 4, 16, 16);
      Yard yard = Yard.verifying(stock);
      Random random = new Random(seed);
      for (int step = 0; step < 40; step++) {
        int roll = random.nextInt(16);
        int to = random.nextInt(4);
        if (!yard.fits(roll, to)) {
          continue;
        }
        if (yard.produced(roll)) {
          yard.remove(yard.stripOf(roll), yard.positionOf(roll), 1);
        } else {
          yard.receive(roll);
        }
        long forecast = yard.rating() + yard.costOfPutting(to, roll);
        yard.put(to, roll);
        assertThat(yard.rating()).as("seed %s", seed).isEqualTo(forecast);
      }
      assertThat(TermWeights.points(yard.rating())).isEqualTo(Rating.of(yard.stock()).total());
    }
  }
}
