package io.stackyard.stacks.model;

import io.stackyard.stacks.firstfit.PinnedStarts;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Random days that brute force can solve. They mix uneven capacities, pairs across blocks, open and
 * blocked stacks, preferences, capacities for one product, pins, and lists that do not fit.
 */
public final class TinyDays {
  private static final LocalDate RECEIVED = LocalDate.of(2026, 1, 5);

  private final Random random;
  private final List<String> products;

  private TinyDays(long seed, int mostProducts) {
    random = new Random(new SplittableRandom(seed).nextLong());
    products =
        IntStream.rangeClosed(1, 1 + random.nextInt(mostProducts)).mapToObj(p -> "P" + p).toList();
  }

  /** A day of at most 9 stacks and 3 products whose pins can be met. */
  public static Day day(long seed, boolean successors) {
    return day(seed, successors, 9, 3);
  }

  public static Day day(long seed, boolean successors, int mostStacks, int mostProducts) {
    TinyDays days = new TinyDays(seed, mostProducts);
    while (true) {
      Day day = days.next(successors, mostStacks);
      try {
        PinnedStarts.of(day);
        return day;
      } catch (UnmetPinException unmet) {
        continue;
      }
    }
  }

  /** A day whose pins name stacks that their products may take, but perhaps not all of them. */
  public static Day withAnyPins(long seed, boolean successors) {
    return new TinyDays(seed, 3).next(successors, 9);
  }

  private Day next(boolean successors, int mostStacks) {
    Layout layout = layout(3 + random.nextInt(mostStacks - 2));
    Map<String, ProductRules> rules = new HashMap<>();
    products.forEach(product -> rules.put(product, rules(layout)));
    Warehouse warehouse =
        new Warehouse(layout, rules, successors ? successors(layout) : Successors.ANY);
    Stock stock = stock(warehouse);
    int most = 2 + (int) stock.available(layout) * (2 + random.nextInt(3)) / (2 * products.size());
    List<Demand> storage =
        products.stream().map(p -> new Demand(p, 1 + random.nextInt(most))).toList();
    Day unpinned = new Day(warehouse, stock, storage, List.of());
    List<Pin> pins = new ArrayList<>();
    int oneIn = chance(3) ? 2 + random.nextInt(4) : Integer.MAX_VALUE;
    for (int stack = 0; stack < layout.size(); stack++) {
      int product = random.nextInt(products.size());
      if (chance(oneIn) && (unpinned.mayTake(product, stack) || unpinned.start(product) == stack)) {
        pins.add(new Pin(products.get(product), stack));
      }
    }
    return new Day(warehouse, stock, storage, pins);
  }

  private Layout layout(int size) {
    List<Stack> stacks = new ArrayList<>();
    List<Pair> pairs = new ArrayList<>();
    boolean uneven = chance(2);
    int block = 0;
    int capacity = 0;
    String department = "";
    for (int s = 0; s < size; s++) {
      boolean joined = s > 0 && !chance(4);
      if (!joined) {
        department = "D" + (1 + random.nextInt(2));
        capacity = 2 + random.nextInt(4);
      }
      block += !joined || chance(8) ? 1 : 0;
      int own = uneven ? 1 + random.nextInt(6) : capacity;
      stacks.add(new Stack("S" + s, "B" + block, s, department, own, chance(12)));
      if (joined) {
        int top =
            uneven && chance(3) ? random.nextInt(8) : Math.min(own, stacks.get(s - 1).capacity());
        pairs.add(new Pair(s - 1, s, top));
      }
    }
    return new Layout(stacks, pairs);
  }

  private ProductRules rules(Layout layout) {
    Map<String, ProductRules.Limit> limits = new HashMap<>();
    if (chance(3)) {
      for (Stack stack : layout.stacks()) {
        if (chance(3)) {
          limits.put(stack.block(), new ProductRules.Limit(random.nextInt(5), random.nextInt(5)));
        }
      }
    }
    return chance(2)
        ? new ProductRules(Set.of("D" + (1 + random.nextInt(2))), random.nextInt(12), limits)
        : new ProductRules(Set.of(), 0, limits);
  }

  private Successors successors(Layout layout) {
    Map<Integer, List<Integer>> allowed = new HashMap<>();
    int oneIn = 2 + random.nextInt(3);
    for (int from = 0; from < layout.size(); from++) {
      for (int to = 0; to < layout.size(); to++) {
        if (from != to && (layout.contiguous(from, to) ? !chance(3) : chance(oneIn))) {
          allowed.computeIfAbsent(from, unseen -> new ArrayList<>()).add(to);
        }
      }
    }
    return new Successors(allowed);
  }

  /** Some products have a newest stack, and some of those a full one before it. */
  private Stock stock(Warehouse warehouse) {
    List<Lot> lots = new ArrayList<>();
    Set<Integer> held = new HashSet<>();
    for (String product : products) {
      int newest = random.nextInt(warehouse.layout().size());
      int ground = warehouse.ground(product, newest);
      if (chance(2) || ground == 0 || !held.add(newest)) {
        continue;
      }
      int columns = 1 + random.nextInt(ground);
      lots.add(new Lot(Place.ground(newest), product, columns, RECEIVED, 2));
      int previous = newest - 1;
      if (previous >= 0
          && chance(3)
          && warehouse.ground(product, previous) > 0
          && held.add(previous)) {
        lots.add(
            new Lot(
                Place.ground(previous), product, warehouse.ground(product, previous), RECEIVED, 1));
        int top =
            columns < ground ? 0 : random.nextInt(1 + warehouse.top(product, previous, newest));
        lots.add(new Lot(Place.top(previous, newest), product, top, RECEIVED, 3));
      }
    }
    return new Stock(lots);
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }
}
