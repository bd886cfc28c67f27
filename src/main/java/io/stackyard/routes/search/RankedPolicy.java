package io.stackyard.routes.search;

import io.stackyard.routes.model.Colour;
import io.stackyard.routes.model.Item;
import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.NetworkWarehouse;
import io.stackyard.routes.model.Route;
import io.stackyard.routes.model.ScoreWeights;
import io.stackyard.routes.model.Scores;
import io.stackyard.routes.model.Scores.Attribute;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A fixed order list for each kind of item: Algorithm 2 of Ahmed et al. */
final class RankedPolicy implements Policy {
  private record Kind(Route route, String type, Colour colour) {}

  private final Network network;
  private final Function<Item, Comparator<Integer>> preference;
  private final Map<Kind, int[]> orderLists = new HashMap<>();

  private RankedPolicy(Network network, Function<Item, Comparator<Integer>> preference) {
    this.network = network;
    this.preference = preference;
  }

  static Policy of(Network network, Rule.Closest rule) {
    List<NetworkWarehouse> all = network.warehouses();
    return new RankedPolicy(
        network,
        item -> {
          Route route = item.route();
          NetworkWarehouse origin = all.get(rule.toOutbound() ? route.outbound() : route.inbound());
          return Comparator.comparing(place -> squaredDistance(origin, all.get(place)));
        });
  }

  static Policy of(Network network, Rule.Priority rule) {
    return new RankedPolicy(
        network, item -> Comparator.comparingLong(place -> -score(network, rule, item, place)));
  }

  static Policy of(Network network, Rule.Listed rule) {
    return new RankedPolicy(
        network,
        item -> {
          List<Integer> list = rule.of(item.route());
          return Comparator.comparingInt(
              place -> list.contains(place) ? list.indexOf(place) : list.size());
        });
  }

  /** Equation 13. */
  private static long score(Network network, Rule.Priority rule, Item item, int place) {
    Scores scores = rule.scores();
    ScoreWeights beta = rule.weights();
    int outbound = item.route().outbound();
    String inbound = network.name(item.route().inbound());
    return beta.inbound() * scores.of(Attribute.INBOUND, inbound, outbound, place)
        + beta.type() * scores.of(Attribute.TYPE, item.sku().type(), outbound, place)
        + beta.colour() * scores.of(Attribute.COLOUR, item.colour().name(), outbound, place);
  }

  // In decimals, so that equal distances tie.
  private static BigDecimal squaredDistance(NetworkWarehouse from, NetworkWarehouse to) {
    BigDecimal dx = BigDecimal.valueOf(from.x()).subtract(BigDecimal.valueOf(to.x()));
    BigDecimal dy = BigDecimal.valueOf(from.y()).subtract(BigDecimal.valueOf(to.y()));
    return dx.pow(2).add(dy.pow(2));
  }

  @Override
  public int choose(Item item, Inventory inventory) {
    Kind kind = new Kind(item.route(), item.sku().type(), item.colour());
    int[] orderList = orderLists.get(kind);
    if (orderList == null) {
      orderList =
          Arrays.stream(network.suitable(item.route()))
              .boxed()
              .sorted(preference.apply(item))
              .mapToInt(place -> place)
              .toArray();
      orderLists.put(kind, orderList);
    }
    return inventory.firstWithRoom(orderList);
  }
}
