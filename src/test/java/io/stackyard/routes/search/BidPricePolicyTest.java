package io.stackyard.routes.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.routes.catalog.RouteInput;
import io.stackyard.routes.catalog.RouteTables;
import io.stackyard.routes.model.Assignment;
import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.Request;
import io.stackyard.routes.model.RouteProblem;
import io.stackyard.samples.steelworks.SteelWorks;
import io.stackyard.tables.reader.DataSetReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BidPricePolicyTest {
  private static RouteProblem works(Path folder) throws IOException {
    Path written = new SteelWorks(7, 120, 0.15, 9).write(folder);
    return new RouteInput(DataSetReader.read(written, RouteTables.SCHEMA)).problem();
  }

  private static PolicySimulation best(RouteProblem problem) {
    return new Rule.BidPrices().simulate(new Timeline(problem));
  }

  @Test
  void cuttingOffTheLaterRowsChangesNoEarlierChoice(@TempDir Path folder) throws IOException {
    RouteProblem whole = works(folder);
    List<Assignment> choices = best(whole).assignments();
    for (int kept : List.of(1, 700, 3000, 8000)) {
      long cut = whole.items().get(kept - 1).produced();
      List<Request> earlier = whole.requests().stream().filter(r -> r.time() < cut).toList();
      RouteProblem past =
          new RouteProblem(whole.network(), whole.items().subList(0, kept), earlier);
      assertThat(best(past).assignments()).isEqualTo(choices.subList(0, kept));
    }
  }

  @Test
  void theUnitOfEffortChangesNoChoice(@TempDir Path folder) throws IOException {
    RouteProblem problem = works(folder);
    Network network = problem.network();
    Map<Network.Link, Integer> dearer = new HashMap<>();
    for (int one = 0; one < network.overflow(); one++) {
      for (int other = 0; other < one; other++) {
        Network.Link link = Network.Link.between(one, other);
        dearer.put(link, 64 * network.moves().getOrDefault(link, 4));
      }
    }
    Network scaled =
        new Network(network.warehouses(), dearer, network.pickup(), network.rest(), 640);
    assertThat(best(new RouteProblem(scaled, problem.items(), problem.requests())).assignments())
        .isEqualTo(best(problem).assignments());
  }
}
