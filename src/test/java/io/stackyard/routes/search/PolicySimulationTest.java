package io.stackyard.routes.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.routes.model.Indicators;
import io.stackyard.routes.model.TinyNetworks;
import java.util.List;
import org.junit.jupiter.api.Test;

class PolicySimulationTest {
  @Test
  void everyPolicyPassesTheCheckerOnCrowdedNetworks() {
    for (int seed = 0; seed < 200; seed++) {
      Timeline timeline = new Timeline(TinyNetworks.problem(seed, seed % 40));
      for (Rule rule :
          List.of(new Rule.BidPrices(), new Rule.Chance(seed), new Rule.Closest(true))) {
        Indicators figures = TinyNetworks.checked(rule.simulate(timeline));
        assertThat(figures.pickedUp() + timeline.unserved()).isEqualTo(seed % 40);
      }
    }
  }

  @Test
  void groupsFlowsAndFillAddUpToTheWhole() {
    SimulationTotals outcome =
        SimulationTotals.of(
            new Rule.BidPrices().simulate(new Timeline(TinyNetworks.problem(3, 900))));
    Indicators all = outcome.overall();
    assertThat(outcome.groups().stream().mapToLong(group -> group.indicators().effort()).sum())
        .isEqualTo(3 * all.effort());
    assertThat(
            outcome.flows().stream()
                .filter(flow -> flow.to().equals("overflow"))
                .mapToInt(Flow::items)
                .sum())
        .isEqualTo(all.overflow());
    int last = outcome.fill().days().size() - 1;
    assertThat(last).isLessThan(400);
    assertThat(outcome.fill().warehouses().stream().mapToInt(each -> each.held().get(last)).sum())
        .isEqualTo(all.items() - all.pickedUp());
  }
}
