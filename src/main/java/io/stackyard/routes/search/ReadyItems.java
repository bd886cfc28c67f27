package io.stackyard.routes.search;

import io.stackyard.routes.model.Item;
import io.stackyard.routes.model.Network;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The ready items of each SKU, in the order in which requests take them. */
final class ReadyItems {
  private static final int NONE = -1;

  private final List<Item> items;
  private final int[][] pickupOrder;
  // Resting items become ready in the order of production, and so do the others. Two queues for
  // each SKU and place therefore do the work of a heap. They are linked through `behind`.
  private final int[][] first;
  private final int[][] last;
  private final int[] behind;

  ReadyItems(Timeline timeline) {
    Network network = timeline.problem().network();
    Map<Integer, int[]> orders = new HashMap<>();
    items = timeline.problem().items();
    pickupOrder =
        timeline.skus().stream()
            .map(sku -> orders.computeIfAbsent(sku.outbound(), network::pickupOrder))
            .toArray(int[][]::new);
    first = new int[pickupOrder.length][2 * network.places()];
    last = new int[pickupOrder.length][2 * network.places()];
    Arrays.stream(first).forEach(queues -> Arrays.fill(queues, NONE));
    behind = new int[items.size()];
  }

  void add(int sku, int place, int row) {
    int queue = 2 * place + (items.get(row).route().rests() ? 1 : 0);
    behind[row] = NONE;
    if (first[sku][queue] == NONE) {
      first[sku][queue] = row;
    } else {
      behind[last[sku][queue]] = row;
    }
    last[sku][queue] = row;
  }

  /** Removes the item that the next request takes, and returns its row. */
  int take(int sku) {
    int[] heads = first[sku];
    for (int place : pickupOrder[sku]) {
      int queue = older(heads[2 * place + 1], heads[2 * place]) ? 2 * place + 1 : 2 * place;
      int row = heads[queue];
      if (row != NONE) {
        heads[queue] = behind[row];
        return row;
      }
    }
    throw new IllegalStateException("A pickup found no ready item.");
  }

  private boolean older(int row, int other) {
    if (row == NONE || other == NONE) {
      return row != NONE;
    }
    long lead = items.get(other).produced() - items.get(row).produced();
    return lead > 0 || (lead == 0 && row < other);
  }
}
