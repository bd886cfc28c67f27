package io.stackyard.routes.model;

import io.stackyard.routes.check.RouteChecker;
import io.stackyard.routes.search.PolicySimulation;
import io.stackyard.routes.search.SimulationTotals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Small, crowded networks with many ties in time. */
public final class TinyNetworks {
  private TinyNetworks() {}

  public static RouteProblem problem(long seed, int items) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(3);
    List<NetworkWarehouse> warehouses = new ArrayList<>();
    Map<Network.Link, Integer> moves = new HashMap<>();
    Map<Integer, List<Integer>> pickup = new HashMap<>();
    for (int place = 0; place < size; place++) {
      warehouses.add(
          new NetworkWarehouse(
              "W" + place,
              random.nextInt(2 + items / 5),
              random.nextInt(4) > 0,
              random.nextInt(4) > 0,
              random.nextInt(3),
              random.nextInt(3)));
      moves.put(Network.Link.between(place, (place + 1) % size), random.nextInt(6));
      pickup.put(place, List.of(random.nextInt(size)));
    }
    Network network =
        new Network(warehouses, moves, pickup, random.nextInt(3) * Moments.DAY, random.nextInt(14));
    List<Item> made = new ArrayList<>();
    List<Request> requests = new ArrayList<>();
    for (int row = 0; row < items; row++) {
      Sku sku = new Sku(random.nextInt(2), random.nextInt(4) == 0 ? "B" : "A");
      int repair = random.nextInt(8) == 0 ? random.nextInt(size) : Route.NO_REPAIR;
      Route route =
          new Route(
              random.nextInt(size),
              sku.outbound(),
              repair,
              random.nextBoolean(),
              random.nextBoolean());
      Colour colour = new Colour("Red", 2 * Moments.DAY);
      made.add(new Item("I" + row, random.nextInt(items) * Moments.DAY, route, sku, colour));
      requests.add(new Request(random.nextInt(items) * Moments.DAY, sku));
    }
    return new RouteProblem(network, made, requests);
  }

  public static Indicators checked(PolicySimulation run) {
    SimulationTotals outcome = SimulationTotals.of(run);
    RouteChecker.check(
        run.timeline().problem(), run.assignments(), outcome.overall(), outcome.unserved());
    return outcome.overall();
  }
}
