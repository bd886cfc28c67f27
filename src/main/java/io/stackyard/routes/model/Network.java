package io.stackyard.routes.model;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The warehouses and the moves between them. A warehouse goes by its place in the list, and the
 * overflow comes after the last.
 *
 * @param moves the efforts that differ from the usual one
 * @param pickup for an outbound, the warehouses that are searched first, in order
 * @param rest how long a resting item cools
 */
public record Network(
    List<NetworkWarehouse> warehouses,
    Map<Link, Integer> moves,
    Map<Integer, List<Integer>> pickup,
    long rest,
    int overflowEffort) {
  public static final String OVERFLOW = "overflow";
  private static final int USUAL_MOVE = 4;

  /** Two warehouses, in either direction. */
  public record Link(int lower, int higher) {
    public static Link between(int one, int other) {
      return new Link(Math.min(one, other), Math.max(one, other));
    }
  }

  public int overflow() {
    return warehouses.size();
  }

  /** The number of places where an item can wait, with the overflow. */
  public int places() {
    return warehouses.size() + 1;
  }

  public String name(int place) {
    return place == overflow() ? OVERFLOW : warehouses.get(place).name();
  }

  public int capacity(int place) {
    return place == overflow() ? Integer.MAX_VALUE : warehouses.get(place).capacity();
  }

  public int effort(Route route, int place) {
    return place == overflow()
        ? overflowEffort
        : move(route.inbound(), place) + move(place, route.outbound());
  }

  /** The mean effort of a move between two warehouses. */
  public double meanMove() {
    long pairs = (long) overflow() * (overflow() - 1) / 2;
    long beyondUsual =
        moves.keySet().stream()
            .filter(link -> link.lower() != link.higher())
            .mapToLong(link -> move(link.lower(), link.higher()) - USUAL_MOVE)
            .sum();
    return USUAL_MOVE + (double) beyondUsual / Math.max(1, pairs);
  }

  private int move(int from, int to) {
    return from == to ? 0 : moves.getOrDefault(Link.between(from, to), USUAL_MOVE);
  }

  /** Whether the warehouse could take such an item when empty. */
  public boolean suits(Route route, int place) {
    NetworkWarehouse warehouse = warehouses.get(place);
    if (warehouse.capacity() == 0) {
      return false;
    }
    return route.needsRepair()
        ? place == route.repair()
        : (warehouse.dry() || !route.dry()) && (warehouse.hot() || !route.rests());
  }

  /** The warehouses that suit, in table order. */
  public int[] suitable(Route route) {
    return IntStream.range(0, overflow()).filter(place -> suits(route, place)).toArray();
  }

  /** Every place, in the order in which a request at this outbound searches them. */
  public int[] pickupOrder(int outbound) {
    IntStream listed = pickup.getOrDefault(outbound, List.of()).stream().mapToInt(i -> i);
    return IntStream.concat(listed, IntStream.range(0, places())).distinct().toArray();
  }
}
