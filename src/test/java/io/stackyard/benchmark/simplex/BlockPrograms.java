package io.stackyard.benchmark.simplex;

import io.stackyard.lanes.search.simplex.BlockSimplex;
import io.stackyard.lanes.search.simplex.Choice;
import io.stackyard.testing.Glop;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A made-up column generation of the lanes' kind: in each round, every block gains a choice. */
final class BlockPrograms {
  private static final int ROUNDS = 10;
  private static final int ENTRIES = 6;
  private static final double MOST_PRICE = 100;

  private final double[] limits;
  private final List<List<Choice<double[]>>> rounds;

  BlockPrograms(int rows, int blocks) {
    SplittableRandom random = new SplittableRandom(0);
    // A choice uses 2 of each of its rows on average, so most rows bind.
    limits = new double[rows];
    Arrays.fill(limits, Math.ceil(1.8 * ENTRIES * blocks / rows));
    rounds =
        Stream.generate(() -> Stream.generate(() -> choice(rows, random)).limit(blocks).toList())
            .limit(ROUNDS)
            .toList();
  }

  private static Choice<double[]> choice(int rows, SplittableRandom random) {
    double[] use = new double[rows];
    random.ints(ENTRIES, 0, rows).forEach(row -> use[row] += random.nextInt(1, 4));
    return new Choice<>(use, 200 - 5 * Arrays.stream(use).sum() + random.nextInt(20), use);
  }

  /** The value after each round. */
  double[] byHand() {
    BlockSimplex<double[]> simplex = new BlockSimplex<>(limits, rounds.get(0), 1e-8);
    for (int row = 0; row < limits.length; row++) {
      simplex.priceRange(row, 0, MOST_PRICE);
    }
    double[] values = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      for (int block = 0; block < rounds.get(round).size(); block++) {
        simplex.add(block, rounds.get(round).get(block));
      }
      simplex.solve(() -> false);
      values[round] = simplex.value();
    }
    return values;
  }

  double[] byGlop() {
    try (Glop glop = new Glop()) {
      Arrays.stream(limits).forEach(limit -> glop.addRow(Double.NEGATIVE_INFINITY, limit));
      rounds.get(0).forEach(block -> glop.addRow(1, 1));
      for (int row = 0; row < limits.length; row++) {
        glop.increase(row, glop.addColumn(MOST_PRICE), -1);
      }
      double[] values = new double[ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        for (int block = 0; block < rounds.get(round).size(); block++) {
          Choice<double[]> choice = rounds.get(round).get(block);
          int column = glop.addColumn(choice.cost());
          glop.increase(limits.length + block, column, 1);
          for (int row = 0; row < limits.length; row++) {
            glop.increase(row, column, choice.what()[row]);
          }
        }
        values[round] = glop.solve();
      }
      return values;
    }
  }
}
