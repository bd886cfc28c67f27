package io.stackyard.stacks.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.testing.Glop;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SimplexTest {
  private static final double PER_EXCESS = 50;

  private final Budget budget = Budget.start(Limits.ofIterations(1, 0), Progress.NONE);

  @Test
  void agreesWithGlopAsColumnsAndRowsAreAdded() {
    for (int seed = 0; seed < 100; seed++) {
      try (Glop glop = new Glop()) {
        Twins twins = new Twins(glop, new SplittableRandom(seed));
        for (int round = 0; round < 4; round++) {
          twins.addColumns();
          twins.solveAndCompare(seed);
          twins.tryAndAddRow(seed);
          twins.solveAndCompare(seed);
        }
      }
    }
  }

  /** One random program in both solvers. Its small whole numbers make many pivots degenerate. */
  private final class Twins {
    private final Simplex simplex = new Simplex();
    private final List<Double> sides = new ArrayList<>();
    private final Glop glop;
    private final SplittableRandom random;
    private int columns;

    Twins(Glop glop, SplittableRandom random) {
      this.glop = glop;
      this.random = random;
      double[] first = random.ints(random.nextInt(2, 12), 0, 6).asDoubleStream().toArray();
      simplex.reset(first);
      for (int row = 0; row < first.length; row++) {
        sides.add(first[row]);
        glop.addRow(first[row], first[row]);
        add(PER_EXCESS, new SparseVector().add(row, 1));
      }
    }

    private void add(double cost, SparseVector column) {
      simplex.add(cost, column);
      glop.addColumn(cost);
      for (int k = 0; k < column.length; k++) {
        glop.increase(column.indices[k], columns, column.values[k]);
      }
      columns++;
    }

    void addColumns() {
      for (int i = 0; i < 10; i++) {
        SparseVector column = new SparseVector();
        random.ints(4, 0, sides.size()).forEach(row -> column.add(row, random.nextInt(-1, 4)));
        add(random.nextInt(30), column);
      }
    }

    void tryAndAddRow(int seed) {
      double[] row = random.ints(columns, 0, 3).asDoubleStream().toArray();
      double side = random.nextInt(6);
      int index = glop.addRow(side, side);
      for (int j = 0; j < columns; j++) {
        glop.increase(index, j, row[j]);
      }
      glop.increase(index, glop.addColumn(0), 1);
      glop.increase(index, glop.addColumn(PER_EXCESS), -1);
      double before = simplex.objective();
      assertThat(simplex.tryRow(row, side, PER_EXCESS, 1000, Double.POSITIVE_INFINITY))
          .as("the trial of seed %d", seed)
          .isCloseTo(glop.solve(), within(1e-5));
      assertThat(simplex.objective()).as("after the trial of seed %d", seed).isEqualTo(before);
      simplex.addRow(row, side, PER_EXCESS);
      sides.add(side);
      columns += 2;
    }

    void solveAndCompare(int seed) {
      simplex.solve(budget);
      double[] duals = simplex.duals();
      double dual = 0;
      for (int row = 0; row < duals.length; row++) {
        dual += duals[row] * sides.get(row);
      }
      assertThat(simplex.objective())
          .as("seed %d", seed)
          .isCloseTo(glop.solve(), within(1e-5))
          .isCloseTo(dual, within(1e-5));
    }
  }
}
