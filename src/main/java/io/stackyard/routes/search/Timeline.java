package io.stackyard.routes.search;

import io.stackyard.routes.model.Item;
import io.stackyard.routes.model.Request;
import io.stackyard.routes.model.RouteProblem;
import io.stackyard.routes.model.Sku;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Everything that happens in a run, in order. No policy changes it: when a request is served
 * depends on how many items are ready, and not on where they wait.
 */
public final class Timeline {
  /** The subject of the first two is an item's row, and of the others the number of a SKU. */
  public enum Event {
    PRODUCED,
    READY,
    REQUESTED,
    PICKED_UP
  }

  private final RouteProblem problem;
  private final List<Sku> skus = new ArrayList<>();
  private final int[] skuOfItem;
  private final Event[] events;
  private final int[] subjects;
  private final long[] times;
  // For each SKU, the ready items less the waiting requests.
  private final int[] surplus;
  private int size;

  public Timeline(RouteProblem problem) {
    this.problem = problem;
    Map<Sku, Integer> numbers = new HashMap<>();
    skuOfItem = problem.items().stream().mapToInt(item -> number(item.sku(), numbers)).toArray();
    int[] skuOfRequest =
        problem.requests().stream().mapToInt(request -> number(request.sku(), numbers)).toArray();
    int most = 2 * (skuOfItem.length + skuOfRequest.length);
    events = new Event[most];
    subjects = new int[most];
    times = new long[most];
    surplus = new int[skus.size()];
    merge(skuOfRequest);
  }

  private int number(Sku sku, Map<Sku, Integer> numbers) {
    Integer known = numbers.get(sku);
    if (known != null) {
      return known;
    }
    numbers.put(sku, skus.size());
    skus.add(sku);
    return skus.size() - 1;
  }

  private void merge(int[] skuOfRequest) {
    long[] made = problem.items().stream().mapToLong(Item::produced).toArray();
    long[] asked = problem.requests().stream().mapToLong(Request::time).toArray();
    int[] items = inOrder(made);
    int[] requests = inOrder(asked);
    long rest = problem.network().rest();
    int[] resting = new int[items.length];
    int rested = 0;
    int laidToRest = 0;
    int item = 0;
    int request = 0;
    while (item < items.length || request < requests.length) {
      long production = item < items.length ? made[items[item]] : Long.MAX_VALUE;
      long call = request < requests.length ? asked[requests[request]] : Long.MAX_VALUE;
      if (rested < laidToRest && made[resting[rested]] + rest <= Math.min(production, call)) {
        int row = resting[rested++];
        ready(row, made[row] + rest);
      } else if (production <= call) {
        int row = items[item++];
        add(Event.PRODUCED, row, production);
        if (rest > 0 && problem.items().get(row).route().rests()) {
          resting[laidToRest++] = row;
        } else {
          ready(row, production);
        }
      } else {
        int sku = skuOfRequest[requests[request++]];
        add(Event.REQUESTED, sku, call);
        if (surplus[sku]-- > 0) {
          add(Event.PICKED_UP, sku, call);
        }
      }
    }
  }

  private void ready(int row, long time) {
    add(Event.READY, row, time);
    if (surplus[skuOfItem[row]]++ < 0) {
      add(Event.PICKED_UP, skuOfItem[row], time);
    }
  }

  private void add(Event event, int subject, long time) {
    events[size] = event;
    subjects[size] = subject;
    times[size++] = time;
  }

  /** The rows by time, with ties in table order. */
  private static int[] inOrder(long[] times) {
    IntStream rows = IntStream.range(0, times.length);
    return IntStream.range(1, times.length).allMatch(row -> times[row - 1] <= times[row])
        ? rows.toArray()
        : rows.boxed()
            .sorted(Comparator.comparingLong(row -> times[row]))
            .mapToInt(i -> i)
            .toArray();
  }

  public RouteProblem problem() {
    return problem;
  }

  public int size() {
    return size;
  }

  public Event event(int step) {
    return events[step];
  }

  public int subject(int step) {
    return subjects[step];
  }

  public long time(int step) {
    return times[step];
  }

  public List<Sku> skus() {
    return Collections.unmodifiableList(skus);
  }

  public int skuOfItem(int row) {
    return skuOfItem[row];
  }

  /** The requests that still wait at the end. */
  public int unserved() {
    return Arrays.stream(surplus).map(left -> Math.max(0, -left)).sum();
  }
}
