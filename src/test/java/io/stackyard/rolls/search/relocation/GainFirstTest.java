package io.stackyard.rolls.search.relocation;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.TinyStocks;
import io.stackyard.rolls.search.MoveSequence;
import io.stackyard.rolls.search.Yard;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class GainFirstTest {
  @Test
  void reorderedMovesReachTheSameStockAndGainSooner() {
    for (int seed = 0; seed < 10; seed++) {
      RollStock start = TinyStocks.random(seed, 30, 200, 40);
      Yard asFound = Yard.of(start);
      Yard reordered = Yard.of(start);
      MoveSequence moves =
          new StockAnnealing(asFound, 80, 0, new SplittableRandom(seed))
              .run(TinyStocks.iterations(1000))
              .moves();
      long area = areaUnderCurve(reordered, GainFirst.reorder(reordered, moves));
      assertThat(area).isLessThan(areaUnderCurve(asFound, moves));
      assertThat(reordered.stock()).isEqualTo(asFound.stock());
    }
  }

  private static long areaUnderCurve(Yard yard, MoveSequence moves) {
    long[] area = {0};
    moves.play(
        (from, to) -> {
          yard.move(from, to);
          area[0] += yard.rating();
        });
    return area[0];
  }
}
