package io.stackyard.stacks.search;

import java.util.Comparator;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The best plan that a search saw for each cost, among those that place the most columns. */
final class BestByCost {
  private record Found(Value value, int[][] choice) {}

  private final NavigableMap<Long, Found> byCost = new TreeMap<>();
  private long unplaced = Long.MAX_VALUE;

  void see(Solution solution) {
    Value value = solution.value();
    if (value.unplaced() < unplaced) {
      unplaced = value.unplaced();
      byCost.clear();
    }
    Found known = byCost.get(value.cost());
    if (value.unplaced() == unplaced && (known == null || value.betterThan(known.value()))) {
      byCost.put(value.cost(), new Found(value, solution.choice()));
    }
  }

  long leastCost() {
    return byCost.firstKey();
  }

  /** The first in this order among those that cost at most {@code loss} more than the least. */
  int[][] within(int loss, Comparator<Value> order) {
    return byCost.headMap(leastCost() + loss, true).values().stream()
        .min(Comparator.comparing(Found::value, order))
        .orElseThrow()
        .choice();
  }
}
