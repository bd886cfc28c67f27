package io.stackyard.stacks.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A lower bound on the cost that is there at once, on a day of any size. Each product takes its
 * cheapest pieces as if there were any number of each. A piece pays its room, its δ and the top
 * behind its last cell, which no other piece pays.
 */
final class KnapsackBound {
  /** Beyond this many steps for all products, each column is taken to cost just its own room. */
  private static final double MOST_WORK = 3e7;

  private static final long NEVER = Long.MAX_VALUE / 4;

  private KnapsackBound() {}

  /** No plan that leaves at most so many columns unplaced costs less. */
  static long of(Instance instance, long mostUnplaced) {
    int[] needs = IntStream.range(0, instance.products()).map(p -> need(instance, p)).toArray();
    long columns = Math.max(0, Arrays.stream(needs).asLongStream().sum() - mostUnplaced);
    int[] largest = new int[instance.fits.size()];
    for (int product = 0; product < needs.length; product++) {
      int fit = instance.fitIndex(product);
      largest[fit] = Math.max(largest[fit], needs[product]);
    }
    double work =
        Arrays.stream(largest).mapToDouble(n -> n * (n + instance.cells / instance.scale())).sum();
    if (mostUnplaced > 0 || work > MOST_WORK) {
      return columns;
    }
    // A piece at the end of a stretch has no top behind it, but each end serves only one piece. So
    // all of them may pay a toll, which each stretch pays back once. That tells on long stretches.
    int toll = Arrays.stream(instance.topBefore).max().orElse(0);
    return Math.max(
        total(instance, needs, largest, 0),
        total(instance, needs, largest, toll) - (long) toll * instance.stretches());
  }

  /** The open stack's top costs nothing. */
  private static int need(Instance instance, int product) {
    int free = 0;
    for (int anchor : instance.anchors(product)) {
      free = Math.max(free, instance.anchorTop(product, anchor));
    }
    return Math.max(0, instance.day.need(product) - free);
  }

  private static long total(Instance instance, int[] needs, int[] largest, int toll) {
    long[][] costs = new long[largest.length][];
    Arrays.setAll(costs, fit -> covers(instance, instance.fits.get(fit), largest[fit], toll));
    long total = 0;
    for (int product = 0; product < needs.length; product++) {
      total += costs[instance.fitIndex(product)][needs[product]];
    }
    return total;
  }

  /** The least cost of each number of columns, up to the most. */
  private static long[] covers(Instance instance, Instance.Fit fit, int most, int toll) {
    long[] byRoom = new long[most + 1];
    Arrays.fill(byRoom, NEVER);
    for (int start = 0; start < instance.cells; start++) {
      int last = instance.stretchStart[instance.stretchOf[start] + 1];
      int room = 0;
      for (int end = start + 1; end <= last && room < most && fit.ground[end - 1] > 0; end++) {
        room = (int) Math.min(most, fit.room(start, end));
        long behind = end == last ? toll : instance.topBefore[end];
        long cost = instance.room(start, end) + fit.penalty(start, end) + behind;
        byRoom[room] = Math.min(byRoom[room], cost);
      }
    }
    long[] least = new long[most + 1];
    Arrays.fill(least, 1, least.length, NEVER);
    for (int room = 1; room <= most; room++) {
      for (int columns = 1; columns <= most && byRoom[room] < NEVER; columns++) {
        least[columns] =
            Math.min(least[columns], byRoom[room] + least[Math.max(0, columns - room)]);
      }
    }
    return least;
  }
}
