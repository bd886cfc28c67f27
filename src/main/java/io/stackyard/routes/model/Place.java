package io.stackyard.routes.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A warehouse, with the number of items that are produced there and that are to be loaded there.
 */
public record Place(Warehouse warehouse, int produced, int loaded) {
  public static List<Place> of(RouteProblem problem) {
    List<Warehouse> warehouses = problem.network().warehouses();
    int[] produced = new int[warehouses.size()];
    int[] loaded = new int[warehouses.size()];
    for (Item item : problem.items()) {
      produced[item.route().inbound()]++;
      loaded[item.route().outbound()]++;
    }
    return IntStream.range(0, warehouses.size())
        .mapToObj(place -> new Place(warehouses.get(place), produced[place], loaded[place]))
        .toList();
  }
}
