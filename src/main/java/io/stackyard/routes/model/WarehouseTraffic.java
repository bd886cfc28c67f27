package io.stackyard.routes.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A warehouse, with the number of items that are produced there and that are to be loaded there.
 */
public record WarehouseTraffic(NetworkWarehouse warehouse, int produced, int loaded) {
  public static List<WarehouseTraffic> of(RouteProblem problem) {
    List<NetworkWarehouse> warehouses = problem.network().warehouses();
    int[] produced = new int[warehouses.size()];
    int[] loaded = new int[warehouses.size()];
    for (Item item : problem.items()) {
      produced[item.route().inbound()]++;
      loaded[item.route().outbound()]++;
    }
    return IntStream.range(0, warehouses.size())
        .mapToObj(
            place -> new WarehouseTraffic(warehouses.get(place), produced[place], loaded[place]))
        .toList();
  }
}
