package io.stackyard.routes.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.TinyNetworks;
import io.stackyard.routes.paper.ExactModel;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HindsightTest {
  /** The least effort over every sequence of allowed choices. */
  private static long bruteForce(Timeline timeline, List<Integer> choices) {
    Network network = timeline.problem().network();
    List<int[]> able = new ArrayList<>();
    Policy policy =
        (item, inventory) -> {
          int[] places =
              Arrays.stream(network.suitable(item.route())).filter(inventory::hasRoom).toArray();
          int turn = able.size();
          able.add(places.length == 0 ? new int[] {network.overflow()} : places);
          return turn < choices.size() ? choices.get(turn) : able.get(turn)[0];
        };
    PolicySimulation run = new PolicySimulation(timeline, policy);
    if (choices.size() == able.size()) {
      return SimulationTotals.of(run).overall().effort();
    }
    return Arrays.stream(able.get(choices.size()))
        .mapToLong(
            next -> bruteForce(timeline, Stream.concat(choices.stream(), Stream.of(next)).toList()))
        .min()
        .orElseThrow();
  }

  private static Budget budget() {
    return Budget.start(Limits.ofIterations(100_000, 0), Progress.NONE);
  }

  @Test
  void theModelFindsTheOptimumAndTheBoundStaysBelowIt() {
    int betterThanThePolicy = 0;
    for (int seed = 0; seed < 80; seed++) {
      Timeline timeline = new Timeline(TinyNetworks.problem(seed, 9));
      long optimum = bruteForce(timeline, List.of());
      ExactModel.Solution solution = ExactModel.solve(timeline, budget());
      assertThat(TinyNetworks.checked(solution.run()).effort())
          .as("seed " + seed)
          .isEqualTo(optimum);
      assertThat(solution.bound()).as("seed " + seed).isEqualTo(optimum);
      assertThat(HindsightBound.of(timeline, budget())).isLessThanOrEqualTo(optimum);
      long online = SimulationTotals.of(new Rule.BidPrices().simulate(timeline)).overall().effort();
      betterThanThePolicy += optimum < online ? 1 : 0;
    }
    assertThat(betterThanThePolicy).isGreaterThan(5);
  }

  @Test
  void withoutTimeThereIsStillARun() {
    Timeline timeline = new Timeline(TinyNetworks.problem(1, 30));
    ExactModel.Solution solution =
        ExactModel.solve(timeline, Budget.start(Limits.ofSeconds(0, 0), Progress.NONE));
    assertThat(TinyNetworks.checked(solution.run()).effort())
        .isGreaterThanOrEqualTo(solution.bound());
  }
}
