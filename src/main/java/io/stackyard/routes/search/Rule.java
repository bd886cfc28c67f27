package io.stackyard.routes.search;

import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.Route;
import io.stackyard.routes.model.ScoreWeights;
import io.stackyard.routes.model.Scores;
import java.util.List;
import java.util.Map;

/** How warehouses are chosen: what a {@link Policy} follows. */
public sealed interface Rule {
  /** Any warehouse that can take the item, with equal chance. */
  record Chance(long seed) implements Rule {}

  /** The closest open location, from the outbound or else from the inbound. */
  record Closest(boolean toOutbound) implements Rule {}

  /** The highest weighted score. */
  record Priority(Scores scores, ScoreWeights weights) implements Rule {}

  /**
   * A site's own lists, by inbound and then outbound. Unlisted warehouses follow in table order.
   */
  record Listed(Map<List<Integer>, List<Integer>> lists) implements Rule {
    public List<Integer> of(Route route) {
      return lists.getOrDefault(List.of(route.inbound(), route.outbound()), List.of());
    }
  }

  /** The least effort and rent, as in {@link BidPricePolicy}. */
  record BidPrices() implements Rule {}

  /** A policy that has seen nothing yet. */
  default Policy start(Network network) {
    if (this instanceof Chance chance) {
      return new RandomPolicy(network, chance.seed());
    }
    if (this instanceof Closest closest) {
      return RankedPolicy.of(network, closest);
    }
    if (this instanceof Priority priority) {
      return RankedPolicy.of(network, priority);
    }
    if (this instanceof Listed listed) {
      return RankedPolicy.of(network, listed);
    }
    return new BidPricePolicy(network);
  }

  default PolicySimulation simulate(Timeline timeline) {
    return new PolicySimulation(timeline, start(timeline.problem().network()));
  }
}
