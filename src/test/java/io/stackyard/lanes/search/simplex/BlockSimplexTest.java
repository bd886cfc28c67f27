package io.stackyard.lanes.search.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.LinearProgram;
import io.stackyard.solver.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BlockSimplexTest {
  @Test
  void agreesWithGlopAndProvesItByItsPrices() {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int rows = random.nextInt(1, 9);
      double[] limits = random.ints(rows, 0, 12).asDoubleStream().toArray();
      List<List<Choice<double[]>>> blocks =
          Stream.generate(
                  () ->
                      Stream.generate(() -> choice(rows, random))
                          .limit(random.nextInt(1, 8))
                          .toList())
              .limit(random.nextInt(1, 9))
              .toList();
      BlockSimplex<double[]> simplex =
          new BlockSimplex<>(limits, blocks.stream().map(block -> block.get(0)).toList(), 1e-9);
      for (int block = 0; block < blocks.size(); block++) {
        for (Choice<double[]> choice : blocks.get(block)) {
          simplex.add(block, choice);
        }
      }
      // The second range is solved from the basis of the first.
      for (int most : new int[] {2, 30}) {
        IntStream.range(0, rows).forEach(row -> simplex.priceRange(row, -1, most));
        simplex.solve(() -> false);
        double[] prices = simplex.prices();
        double dual =
            blocks.stream()
                    .mapToDouble(
                        block ->
                            block.stream()
                                .mapToDouble(choice -> choice.costAt(prices))
                                .min()
                                .orElseThrow())
                    .sum()
                - IntStream.range(0, rows).mapToDouble(row -> prices[row] * limits[row]).sum();
        assertThat(simplex.value())
            .as("seed " + seed)
            .isCloseTo(glop(blocks, limits, most), within(1e-6))
            .isCloseTo(dual, within(1e-6));
      }
    }
  }

  private static Choice<double[]> choice(int rows, SplittableRandom random) {
    double[] use = random.ints(rows, 0, 4).asDoubleStream().toArray();
    return new Choice<>(use, random.nextInt(20), use);
  }

  private static double glop(List<List<Choice<double[]>>> blocks, double[] limits, int most) {
    try (LinearProgram program = LinearProgram.continuous()) {
      List<MPConstraint> rows = Arrays.stream(limits).mapToObj(program::exactly).toList();
      for (MPConstraint row : rows) {
        row.setCoefficient(variable(program, most), -1);
        row.setCoefficient(variable(program, 1), 1);
      }
      for (List<Choice<double[]>> block : blocks) {
        MPConstraint one = program.exactly(1);
        for (Choice<double[]> choice : block) {
          MPVariable weight = variable(program, choice.cost());
          one.setCoefficient(weight, 1);
          IntStream.range(0, rows.size())
              .forEach(row -> rows.get(row).setCoefficient(weight, choice.what()[row]));
        }
      }
      program.solve(Budget.start(Limits.ofIterations(1, 0), Progress.NONE));
      return program.objective().value();
    }
  }

  private static MPVariable variable(LinearProgram program, double cost) {
    MPVariable variable = program.real(0, LinearProgram.INFINITY);
    program.objective().setCoefficient(variable, cost);
    return variable;
  }
}
