package io.stackyard.stacks.operation;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.stacks.check.RemainderChecker;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.stacks.operation.books.Reservation;
import io.stackyard.stacks.operation.plans.DayProgress;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Plays a shift of three drivers against a simple model of the floor. Each asks for a stack, and
 * arrives some steps later, when the others may have changed things. One step in twenty goes wrong.
 */
public final class Shift {
  public static final String DATE = Yard.MONDAY;
  private static final int CAPACITY = 8;
  private static final int PRODUCTS = 20;
  private static final int DRIVERS = 3;

  private record Trip(String product, String stack) {}

  private record Booked(long entry, List<Lot> parts) {}

  private final ShiftSite site;
  private final Random random;
  private final Layout layout;
  private final Map<Place, Lot> floor = new HashMap<>();
  private final Set<String> blocked = new HashSet<>();
  private final Map<String, Integer> listed = new TreeMap<>();
  private final Map<String, Integer> putAway = new HashMap<>();
  private final Map<Integer, Trip> trips = new HashMap<>();
  private final Deque<Booked> undoable = new ArrayDeque<>();
  private final Set<String> affected = new HashSet<>();
  private Map<String, List<Allotment>> plan = Map.of();
  private long inForce;
  private int loads;

  private Shift(ShiftSite site, long seed, int length) {
    this.site = site;
    random = new Random(seed);
    layout =
        Layout.byPosition(
            IntStream.range(0, 60 + length / 4)
                .mapToObj(i -> new Stack("S" + i, "B" + i / 10, i % 10, "North", CAPACITY, false))
                .toList());
    IntStream.range(0, PRODUCTS)
        .forEach(i -> listed.put("P" + i, length / 10 + random.nextInt(20)));
  }

  /** Plays until so many loads are booked, and checks the site after every step. */
  public static void play(ShiftSite site, long seed, int loads) {
    Shift shift = new Shift(site, seed, loads);
    shift.begin();
    while (shift.loads < loads) {
      shift.affected.clear();
      if (shift.random.nextInt(20) == 0) {
        shift.disturb();
        shift.check();
      } else {
        shift.drive(shift.random.nextInt(DRIVERS));
      }
    }
    assertThat(site.problemsOf(shift.inForce)).isEmpty();
  }

  private void begin() {
    String stacks =
        layout.stacks().stream()
            .map(s -> "%s,%s,%s,North,%s\n".formatted(s.name(), s.block(), s.position(), CAPACITY))
            .collect(Collectors.joining());
    site.take(
        Map.of("stacks", "stack,block,position,department,capacity\n" + stacks, "storage", list()));
    inForce = site.release(Map.of("iterations", "200"));
    affected.addAll(listed.keySet());
    check();
  }

  private String list() {
    return Yard.STORAGE
        + listed.entrySet().stream()
            .map(line -> DATE + "," + line.getKey() + "," + line.getValue() + "\n")
            .collect(Collectors.joining());
  }

  private void drive(int driver) {
    Trip trip = trips.get(driver);
    if (trip != null) {
      int planned = plannedIn(trip).map(Allotment::columns).orElse(1);
      setDown(trip, Math.min(planned, 1 + random.nextInt(2)));
      check();
    }
    String product = any(List.copyOf(plan.keySet()));
    trips.put(driver, new Trip(product, site.nextStack(product)));
    assertThat(trips.get(driver).stack()).isEqualTo(plan.get(product).get(0).stack());
  }

  private Optional<Allotment> plannedIn(Trip trip) {
    return plan.getOrDefault(trip.product(), List.of()).stream()
        .filter(each -> each.stack().equals(trip.stack()))
        .findFirst();
  }

  /** Only a planned load goes on a top here, so that the model need not choose between two. */
  private void setDown(Trip trip, int columns) {
    Place ground = layout.place(trip.stack()).orElseThrow();
    Lot there = floor.get(ground);
    boolean possible =
        !blocked.contains(trip.stack())
            && (there == null || there.product().equals(trip.product()));
    int below = Math.min(columns, CAPACITY - held(ground));
    List<Lot> parts = new ArrayList<>(List.of(lot(ground, trip.product(), below)));
    if (possible && below < columns) {
      Optional<Place> beside =
          plannedIn(trip)
              .flatMap(each -> layout.place(each.beside()))
              .filter(other -> held(other) == CAPACITY);
      if (beside.isEmpty()) {
        return;
      }
      parts.add(
          lot(Place.top(ground.first(), beside.get().first()), trip.product(), columns - below));
    }
    String reference = "load " + random.nextLong();
    OptionalLong entry = site.putAway(trip.product(), trip.stack(), columns, reference);
    assertThat(entry.isPresent()).as("%s of %s", columns, trip).isEqualTo(possible);
    if (possible) {
      if (random.nextInt(50) == 0) {
        assertThat(site.putAway(trip.product(), trip.stack(), columns, reference)).isEqualTo(entry);
      }
      parts.forEach(part -> add(part, 1));
      touch(trip.stack(), trip.product());
      undoable.push(new Booked(entry.getAsLong(), parts));
      loads++;
    }
  }

  private void disturb() {
    String product = any(List.copyOf(plan.keySet()));
    String next = plan.get(product).get(0).stack();
    switch (random.nextInt(6)) {
      case 0 -> setDown(new Trip(product, any(layout.stacks()).name()), 1);
      case 1 -> overrun();
      case 2 -> {
        site.block(next);
        blocked.add(next);
        touch(next, product);
      }
      case 3 -> reverse();
      case 4 -> count(any(layout.stacks()).name(), product);
      default -> {
        listed.merge(product, random.nextInt(30) - 10, (old, more) -> Math.max(1, old + more));
        site.take(Map.of("storage", list()));
        site.release(Map.of("keep", "stacks"));
        affected.add(product);
      }
    }
  }

  /**
   * One column more than is planned into a product's last stack, or a product that is not listed.
   */
  private void overrun() {
    List<Allotment> sequence = any(List.copyOf(plan.values()));
    Allotment last = sequence.get(sequence.size() - 1);
    if (last.top() == 0 && random.nextBoolean()) {
      setDown(new Trip(last.product(), last.stack()), last.columns() + 1);
    } else {
      setDown(new Trip("UNLISTED", site.nextStack("UNLISTED")), 1);
    }
  }

  private void reverse() {
    if (undoable.isEmpty()) {
      return;
    }
    Booked booked = undoable.pop();
    booked.parts().forEach(part -> add(part, -1));
    Lot ground = booked.parts().get(0);
    boolean free = ground.columns() == 0 || !bearsTop(ground.place());
    assertThat(site.reverse(booked.entry())).as("the reversal of %s", booked).isEqualTo(free);
    if (free) {
      touch(layout.name(ground.place()), ground.product());
    } else {
      booked.parts().forEach(part -> add(part, 1));
    }
  }

  private void count(String stack, String product) {
    Place ground = layout.place(stack).orElseThrow();
    if (!bearsTop(ground)) {
      Optional.ofNullable(floor.remove(ground)).ifPresent(old -> affected.add(old.product()));
      int columns = 1 + random.nextInt(CAPACITY);
      site.count(stack, product, columns);
      floor.put(ground, lot(ground, product, columns));
      touch(stack, product);
      undoable.clear();
    }
  }

  /** The product is affected, and so is any that the plan sends to the stack. */
  private void touch(String stack, String product) {
    affected.add(product);
    plan.values().stream()
        .flatMap(List::stream)
        .filter(each -> each.stack().equals(stack))
        .forEach(each -> affected.add(each.product()));
  }

  private void check() {
    assertThat(new TreeSet<>(site.stock()))
        .isEqualTo(
            floor.values().stream()
                .map(
                    lot ->
                        Location.of(layout.name(lot.place()))
                            + " "
                            + lot.product()
                            + " "
                            + lot.columns())
                .collect(Collectors.toCollection(TreeSet::new)));
    List<Reservation> reserved = site.reservations();
    assertThat(reserved.stream().map(Reservation::stack)).doesNotHaveDuplicates();
    inForce = reserved.get(0).run();
    assertThat(reserved).allMatch(held -> held.run() == inForce);
    Map<String, List<Allotment>> now =
        Allotment.byProduct(reserved.stream().map(Reservation::rest).toList());
    Warehouse warehouse = Warehouse.of(layout.withBlocked(blocked));
    Stock stock = new Stock(floor.values());
    for (DayProgress.ProductSummary each : site.progress().products()) {
      String product = each.product();
      List<Allotment> own = now.getOrDefault(product, List.of());
      assertThat(each.putAway()).as(product).isEqualTo(putAway.getOrDefault(product, 0));
      assertThat(own.stream().mapToInt(Allotment::columns).sum())
          .as("what is left of " + product)
          .isEqualTo(Math.max(0, listed.getOrDefault(product, 0) - each.putAway()));
      assertThat(RemainderChecker.obstacle(warehouse, stock, own)).isEmpty();
      if (!affected.contains(product)) {
        assertThat(own)
            .as("unaffected " + product)
            .isEqualTo(plan.getOrDefault(product, List.of()));
      }
    }
    plan = new TreeMap<>(now);
  }

  private void add(Lot part, int sign) {
    int columns = held(part.place()) + sign * part.columns();
    floor.compute(part.place(), (place, old) -> columns == 0 ? null : part.withColumns(columns));
    putAway.merge(part.product(), sign * part.columns(), Integer::sum);
  }

  private boolean bearsTop(Place ground) {
    return layout.pairsAt(ground.first()).stream()
        .anyMatch(pair -> floor.containsKey(Place.top(pair.a(), pair.b())));
  }

  private int held(Place place) {
    return floor.containsKey(place) ? floor.get(place).columns() : 0;
  }

  private static Lot lot(Place place, String product, int columns) {
    return new Lot(place, product, columns, LocalDate.EPOCH, 0);
  }

  private <T> T any(List<T> some) {
    return some.get(random.nextInt(some.size()));
  }
}
