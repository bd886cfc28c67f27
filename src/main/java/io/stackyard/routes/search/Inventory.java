package io.stackyard.routes.search;

import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.Sku;
import java.util.HashMap;
import java.util.Map;

/** How many items wait in each place, in all and for each SKU. */
public final class Inventory {
  private final Network network;
  private final int[] held;
  private final Map<Sku, int[]> heldBySku = new HashMap<>();

  public Inventory(Network network) {
    this.network = network;
    this.held = new int[network.places()];
  }

  public int held(int place) {
    return held[place];
  }

  public boolean hasRoom(int place) {
    return held[place] < network.capacity(place);
  }

  /** The first of these warehouses with room, or else the overflow. */
  public int firstWithRoom(int[] ranking) {
    for (int place : ranking) {
      if (hasRoom(place)) {
        return place;
      }
    }
    return network.overflow();
  }

  /** The items of one SKU by place. The array stays current, and is only for reading. */
  int[] of(Sku sku) {
    int[] counts = heldBySku.get(sku);
    if (counts == null) {
      counts = new int[held.length];
      heldBySku.put(sku, counts);
    }
    return counts;
  }

  public void add(Sku sku, int place) {
    held[place]++;
    of(sku)[place]++;
  }

  public void remove(Sku sku, int place) {
    held[place]--;
    of(sku)[place]--;
  }
}
