package io.stackyard.stacks.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What stands where at one moment. It never changes: a change makes a new stock. */
public final class Stock {
  public static final Stock EMPTY = new Stock(List.of());

  private final List<Lot> lots = new ArrayList<>();
  private final Map<Place, Integer> indexAt = new HashMap<>();

  /** For each stack that holds several products, the lots after its oldest, by product. */
  private final Map<Place, Map<String, Integer>> furtherAt = new LinkedHashMap<>();

  private final Map<String, List<Lot>> byProduct = new HashMap<>();

  /**
   * Lots of equal age keep their order, and those without columns are dropped. Lots of one product
   * in one stack or top become one lot of the oldest age.
   */
  public Stock(Collection<Lot> given) {
    List<Lot> sorted = new ArrayList<>(given);
    sorted.removeIf(lot -> lot.columns() == 0);
    sorted.sort(Lot.OLDEST_FIRST);
    for (Lot lot : sorted) {
      Integer older = lot.place().isSide() ? null : indexAt.putIfAbsent(lot.place(), lots.size());
      if (older != null && !lots.get(older).product().equals(lot.product())) {
        older =
            furtherAt
                .computeIfAbsent(lot.place(), mixed -> new LinkedHashMap<>())
                .putIfAbsent(lot.product(), lots.size());
      }
      if (older == null) {
        lots.add(lot);
      } else {
        lots.set(older, lots.get(older).withColumns(lots.get(older).columns() + lot.columns()));
      }
    }
    for (Lot lot : lots) {
      byProduct.computeIfAbsent(lot.product(), product -> new ArrayList<>()).add(lot);
    }
  }

  /** Every lot, oldest first. */
  public List<Lot> lots() {
    return Collections.unmodifiableList(lots);
  }

  /** One product's lots, oldest first. */
  public List<Lot> lots(String product) {
    return Collections.unmodifiableList(byProduct.getOrDefault(product, List.of()));
  }

  /** The lot on a ground or a top, and of several the oldest. */
  public Optional<Lot> at(Place place) {
    return Optional.ofNullable(indexAt.get(place)).map(lots::get);
  }

  public List<Lot> allAt(Place place) {
    return Stream.concat(
            at(place).stream(),
            furtherAt.getOrDefault(place, Map.of()).values().stream().map(lots::get))
        .toList();
  }

  public int columnsAt(Place place) {
    if (furtherAt.containsKey(place)) {
      return allAt(place).stream().mapToInt(Lot::columns).sum();
    }
    Integer index = indexAt.get(place);
    return index == null ? 0 : lots.get(index).columns();
  }

  /** The stacks in which a count found several products. They take nothing until one is left. */
  public Set<Place> mixed() {
    return Collections.unmodifiableSet(furtherAt.keySet());
  }

  public boolean isMixed(int stack) {
    return !furtherAt.isEmpty() && furtherAt.containsKey(Place.ground(stack));
  }

  /** All columns, with those of the side area. */
  public long columns() {
    return lots.stream().mapToLong(Lot::columns).sum();
  }

  /** Whether a stack holds nothing and is not blocked. */
  public boolean isEmpty(Layout layout, int stack) {
    return !layout.stack(stack).blocked() && !indexAt.containsKey(Place.ground(stack));
  }

  public long available(Layout layout) {
    return layout.available(stack -> isEmpty(layout, stack));
  }

  /** A product's lots from oldest to newest, with each top just before the older stack beneath. */
  public List<Lot> pickOrder(String product) {
    List<Lot> own = lots(product);
    Map<Place, Integer> ages = new HashMap<>();
    for (int age = 0; age < own.size(); age++) {
      ages.put(own.get(age).place(), age);
    }
    int[] rank = new int[own.size()];
    for (int age = 0; age < own.size(); age++) {
      Place place = own.get(age).place();
      int first = ages.getOrDefault(Place.ground(place.first()), age);
      int second = ages.getOrDefault(Place.ground(place.second()), age);
      rank[age] = place.isTop() ? 2 * Math.min(first, second) - 1 : 2 * age;
    }
    return IntStream.range(0, own.size())
        .boxed()
        .sorted(Comparator.comparingInt(age -> rank[age]))
        .map(own::get)
        .toList();
  }

  /** The product's newest stack, if that has room. Nothing is built on an overfull stack. */
  public Optional<OpenStack> openStack(Warehouse warehouse, String product) {
    int previous = -1;
    int newest = -1;
    for (Lot lot : lots(product)) {
      if (lot.place().isGround()) {
        previous = newest;
        newest = lot.place().first();
      }
    }
    if (newest < 0 || warehouse.layout().stack(newest).blocked()) {
      return Optional.empty();
    }
    int ground = freeGround(warehouse, product, newest);
    int top = 0;
    if (previous >= 0 && freeGround(warehouse, product, previous) == 0) {
      int taken = columnsAt(Place.top(previous, newest));
      top = Math.max(0, warehouse.top(product, previous, newest) - taken);
    }
    return ground >= 0 && ground + top > 0
        ? Optional.of(new OpenStack(newest, ground, top))
        : Optional.empty();
  }

  /** The product's second newest stack, which shares the open stack's top, or {@link Day#NONE}. */
  public int beforeNewest(String product) {
    List<Place> grounds = lots(product).stream().map(Lot::place).filter(Place::isGround).toList();
    return grounds.size() < 2 ? Day.NONE : grounds.get(grounds.size() - 2).first();
  }

  /** Negative where the stack holds more than the product may put there, or several products. */
  public int freeGround(Warehouse warehouse, String product, int stack) {
    return isMixed(stack) ? -1 : warehouse.ground(product, stack) - columnsAt(Place.ground(stack));
  }

  /**
   * The stock once a plan that was made for it is put away. Unplaced columns go to the side area.
   * New lots are the newest of their product, even if the stock holds a later date.
   */
  public Stock stored(Layout layout, Plan plan, LocalDate date) {
    List<Lot> all = new ArrayList<>(lots);
    int number = lots.stream().mapToInt(Lot::sequence).max().orElse(0);
    for (Sequence sequence : plan.sequences()) {
      String product = sequence.product();
      LocalDate received = date;
      int previous = -1;
      int newest = -1;
      for (Lot lot : lots(product)) {
        received = lot.received().isAfter(received) ? lot.received() : received;
        if (lot.place().isGround()) {
          previous = newest;
          newest = lot.place().first();
        }
      }
      for (Step step : sequence.stacks()) {
        int stack = layout.indexOf(step.stack());
        if (stack != newest) {
          previous = newest;
          newest = stack;
        }
        all.add(new Lot(Place.ground(stack), product, step.ground(), received, ++number));
        if (step.top() > 0) {
          all.add(new Lot(Place.top(previous, stack), product, step.top(), received, ++number));
        }
      }
      if (sequence.unplaced() > 0) {
        all.add(new Lot(Place.SIDE, product, sequence.unplaced(), received, ++number));
      }
    }
    return new Stock(all);
  }
}
