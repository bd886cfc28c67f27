package io.stackyard.routes.search;

import io.stackyard.routes.model.Item;
import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.Route;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Draws among the warehouses that can take an item. */
final class RandomPolicy implements Policy {
  private final int overflow;
  private final Function<Route, Efforts> efforts;
  private final SplittableRandom random;

  RandomPolicy(Network network, long seed) {
    overflow = network.overflow();
    efforts = Efforts.in(network);
    random = new SplittableRandom(seed);
  }

  @Override
  public int choose(Item item, Inventory inventory) {
    int chosen = overflow;
    int able = 0;
    for (int place : efforts.apply(item.route()).suitable()) {
      if (inventory.hasRoom(place) && random.nextInt(++able) == 0) {
        chosen = place;
      }
    }
    return chosen;
  }
}
