package io.stackyard.rolls.search.relocation;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.rolls.model.Stock;
import io.stackyard.rolls.model.TinyStocks;
import io.stackyard.rolls.search.Trail;
import io.stackyard.rolls.search.Yard;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class GainFirstTest {
  @Test
  void reorderedMovesReachTheSameStockAndGainSooner() {
    for (int seed = 0; seed < 10; seed++) {
      Stock start = TinyStocks.random(seed, 30, 200, 40);
      Yard asFound = Yard.of(start);
      Yard reordered = Yard.of(start);
      Trail moves =
          new Annealing(asFound, 80, 0, new SplittableRandom(seed))
              .run(TinyStocks.iterations(1000))
              .moves();
      long area = areaUnderCurve(reordered, GainFirst.reorder(reordered, moves));
      assertThat(area).isLessThan(areaUnderCurve(asFound, moves));
      assertThat(reordered.stock()).isEqualTo(asFound.stock());
    }
  }

  private static long areaUnderCurve(Yard yard, Trail moves) {
    long[] area = {0};
    moves.play(
        (from, to) -> {
          yard.move(from, to);
          area[0] += yard.rating();
        });
    return area[0];
  }
}
