package io.stackyard.routes.check;

import io.stackyard.message.Message;
import io.stackyard.routes.model.Assignment;
import io.stackyard.routes.model.Indicators;
import io.stackyard.routes.model.Item;
import io.stackyard.routes.model.Moments;
import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.RouteProblem;
import io.stackyard.routes.model.RouteRefusal;
import io.stackyard.routes.model.Sku;
import io.stackyard.solver.BrokenRuleException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Replays the chosen warehouses by the plain rules, with none of the simulation's code. */
public final class RouteChecker {
  private static final double TOLERANCE = 1e-7;

  // In the order in which they happen at equal times.
  private enum Kind {
    RESTED,
    PRODUCED,
    REQUESTED
  }

  private record Event(long time, Kind kind, int row) {}

  private final RouteProblem problem;
  private final Network network;
  private final List<Item> items;
  private final int[] places;
  private final int[] held;
  private final Map<Sku, Map<Integer, PriorityQueue<Integer>>> ready = new HashMap<>();
  private final Map<Sku, Integer> waiting = new HashMap<>();
  private final Map<Integer, int[]> pickupOrders = new HashMap<>();
  private int pickedUp;
  private int onTime;
  private double days;
  private long effort;
  private long least;
  private long most;

  private RouteChecker(RouteProblem problem, List<Assignment> assignments) {
    this.problem = problem;
    network = problem.network();
    items = problem.items();
    held = new int[network.places()];
    require(assignments.size() == items.size(), RouteRefusal.ASSIGNMENTS_DIFFER.message());
    Map<String, Integer> byName = new HashMap<>();
    IntStream.range(0, network.places()).forEach(place -> byName.put(network.name(place), place));
    places = new int[items.size()];
    for (int row = 0; row < places.length; row++) {
      Assignment assignment = assignments.get(row);
      Integer place = byName.get(assignment.warehouse());
      if (place == null || !assignment.item().equals(items.get(row).name())) {
        throw broken(items.get(row), RouteRefusal.ITEM_UNASSIGNED.message());
      }
      places[row] = place;
    }
  }

  /**
   * Checks every choice, and the figures claimed for them.
   *
   * @throws BrokenRuleException naming the first rule that is broken
   */
  public static void check(
      RouteProblem problem, List<Assignment> assignments, Indicators claimed, int unserved) {
    RouteChecker replay = new RouteChecker(problem, assignments);
    replay.events().forEach(replay::happen);
    replay.compare(claimed, unserved);
  }

  private List<Event> events() {
    List<Event> events = new ArrayList<>();
    for (int row = 0; row < items.size(); row++) {
      events.add(new Event(items.get(row).produced(), Kind.PRODUCED, row));
    }
    for (int row = 0; row < problem.requests().size(); row++) {
      events.add(new Event(problem.requests().get(row).time(), Kind.REQUESTED, row));
    }
    long end = events.stream().mapToLong(Event::time).max().orElse(0);
    for (int row = 0; row < items.size(); row++) {
      long rested = items.get(row).produced() + network.rest();
      if (rests(items.get(row)) && rested <= end) {
        events.add(new Event(rested, Kind.RESTED, row));
      }
    }
    events.sort(
        Comparator.comparingLong(Event::time)
            .thenComparing(Event::kind)
            .thenComparingInt(Event::row));
    return events;
  }

  private boolean rests(Item item) {
    return item.route().rests() && network.rest() > 0;
  }

  private void happen(Event event) {
    if (event.kind() == Kind.REQUESTED) {
      Sku sku = problem.requests().get(event.row()).sku();
      waiting.merge(sku, 1, Integer::sum);
      serve(sku, event.time());
      return;
    }
    Item item = items.get(event.row());
    if (event.kind() == Kind.PRODUCED) {
      store(item, places[event.row()]);
    }
    if (event.kind() == Kind.RESTED || !rests(item)) {
      ready
          .computeIfAbsent(item.sku(), sku -> new HashMap<>())
          .computeIfAbsent(places[event.row()], place -> new PriorityQueue<>(this::olderFirst))
          .add(event.row());
      serve(item.sku(), event.time());
    }
  }

  private int olderFirst(int row, int other) {
    int byTime = Long.compare(items.get(row).produced(), items.get(other).produced());
    return byTime != 0 ? byTime : Integer.compare(row, other);
  }

  private void store(Item item, int place) {
    int cheapest = Integer.MAX_VALUE;
    int dearest = -1;
    for (int other = 0; other < network.overflow(); other++) {
      if (network.suits(item.route(), other)) {
        int through = network.effort(item.route(), other);
        cheapest = Math.min(cheapest, through);
        dearest = Math.max(dearest, through);
        if (place == network.overflow() && held[other] < network.capacity(other)) {
          throw broken(item, RouteRefusal.ITEM_OVERFLOWS.message(network.name(other)));
        }
      }
    }
    if (place != network.overflow() && !network.suits(item.route(), place)) {
      throw broken(item, RouteRefusal.ITEM_NOT_ALLOWED.message(network.name(place)));
    }
    if (held[place]++ >= network.capacity(place)) {
      throw broken(item, RouteRefusal.ITEM_INTO_FULL.message(network.name(place)));
    }
    effort += network.effort(item.route(), place);
    least += dearest < 0 ? network.overflowEffort() : cheapest;
    most += dearest < 0 ? network.overflowEffort() : dearest;
  }

  private void serve(Sku sku, long now) {
    if (waiting.getOrDefault(sku, 0) == 0) {
      return;
    }
    for (int place : pickupOrders.computeIfAbsent(sku.outbound(), network::pickupOrder)) {
      PriorityQueue<Integer> there = ready.getOrDefault(sku, Map.of()).get(place);
      if (there != null && !there.isEmpty()) {
        Item item = items.get(there.remove());
        waiting.merge(sku, -1, Integer::sum);
        held[place]--;
        pickedUp++;
        days += Moments.days(now - item.produced());
        onTime += now - item.produced() <= item.colour().window() ? 1 : 0;
        return;
      }
    }
  }

  private void compare(Indicators claimed, int unserved) {
    double picked = Math.max(1, pickedUp);
    same("effort", effort, claimed.effort());
    same(
        "extraEffort",
        most > least ? (double) (effort - least) / (most - least) : 0,
        claimed.extraEffort());
    same("storageDays", days / picked, claimed.storageDays());
    same("onTime", onTime / picked, claimed.onTime());
    same(
        "overflow",
        Arrays.stream(places).filter(place -> place == network.overflow()).count(),
        claimed.overflow());
    same("unserved", waiting.values().stream().mapToLong(count -> count).sum(), unserved);
  }

  private static void same(String name, long found, long claimed) {
    require(found == claimed, RouteRefusal.FIGURE_DIFFERS.message(name, found, claimed));
  }

  private static void same(String name, double found, double claimed) {
    require(
        Math.abs(found - claimed) <= TOLERANCE * Math.max(1, Math.abs(found)),
        RouteRefusal.FIGURE_DIFFERS.message(name, found, claimed));
  }

  private static void require(boolean holds, Message rule) {
    if (!holds) {
      throw new BrokenRuleException(rule);
    }
  }

  private static BrokenRuleException broken(Item item, Message rule) {
    return new BrokenRuleException(rule.about(item.name()));
  }
}
