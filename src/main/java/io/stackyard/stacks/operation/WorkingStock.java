package io.stackyard.stacks.operation;

import io.stackyard.operation.ConflictException;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Pair;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.store.Movement;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import io.stackyard.tables.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stock while it is being booked. Every way in and out passes the same rules here. */
final class WorkingStock {
  private final Warehouse warehouse;
  private final Layout layout;
  private final List<Movement> movements = new ArrayList<>();
  private final List<PlanUpkeep.Disturbance> disturbances = new ArrayList<>();
  private Stock stock;

  WorkingStock(Warehouse warehouse, Stock stock) {
    this.warehouse = warehouse;
    this.layout = warehouse.layout();
    this.stock = stock;
  }

  Stock stock() {
    return stock;
  }

  Table table() {
    return WarehouseMapping.table(stock, layout);
  }

  /** What has been booked so far, in its order. */
  List<Movement> movements() {
    return movements;
  }

  /** What the plan in force must be told, beside the new stock. */
  List<PlanUpkeep.Disturbance> disturbances() {
    return disturbances;
  }

  /** A place as the ledger spells it. */
  String name(Place place) {
    return Differences.spelt(layout.name(place));
  }

  Place place(String typed) {
    return Codes.place(typed, layout)
        .orElseThrow(
            () ->
                new BadInputException(
                    Names.quote(typed) + " is neither a stack, nor a top such as A+B, nor side."));
  }

  /** The product as the site spells it. A new one must be a value that a file could hold. */
  String product(String typed, Collection<String> listed) {
    String code = Bookings.value(StackColumn.PRODUCT, typed);
    if (listed.contains(code) || !stock.lots(code).isEmpty()) {
      return code;
    }
    Set<String> known = new HashSet<>(warehouse.products().keySet());
    known.addAll(listed);
    stock.lots().forEach(lot -> known.add(lot.product()));
    return Codes.match(code, known).orElse(code);
  }

  /** New columns, which become the newest of their product. */
  Lot fresh(Place place, String product, int columns, LocalDate today) {
    LocalDate received =
        Stream.concat(Stream.of(today), stock.lots(product).stream().map(Lot::received))
            .max(Comparator.naturalOrder())
            .orElseThrow();
    int last = stock.lots().stream().mapToInt(Lot::sequence).max().orElse(0);
    return new Lot(place, product, columns, received, last + 1);
  }

  void add(Lot lot) {
    if (lot.place().isGround()) {
      requireOpen(lot.place());
    } else if (lot.place().isTop()) {
      requireOpen(Place.ground(lot.place().first()));
      requireOpen(Place.ground(lot.place().second()));
    }
    setDown(lot);
  }

  private void setDown(Lot lot) {
    if (!lot.place().isSide()) {
      requireRoom(lot);
    }
    replace(List.of(), List.of(lot));
  }

  /**
   * Sets new columns down. In a stack they fill the ground, and then the tops that can be built on
   * it.
   *
   * @param beside the stack with which a top is planned, or empty
   */
  void load(Place place, String product, int columns, String beside, LocalDate today) {
    if (!place.isGround()) {
      add(fresh(place, product, columns, today));
      return;
    }
    requireOpen(place);
    requireProduct(place, product);
    Map<Place, Integer> room = room(place.first(), product, beside);
    int total = room.values().stream().mapToInt(Integer::intValue).sum();
    if (columns > total && !beside.isEmpty()) {
      requireFull(Place.ground(layout.indexOf(beside)), product);
    }
    require(
        columns <= total,
        place,
        "has room for " + total + " columns of " + product + ", not " + columns);
    int left = columns;
    for (Map.Entry<Place, Integer> part : room.entrySet()) {
      int count = Math.min(left, part.getValue());
      if (count > 0) {
        setDown(fresh(part.getKey(), product, count, today));
        left -= count;
      }
    }
  }

  /**
   * What a stack can take: on its ground, and on a top with each neighbour that is full of the
   * product.
   */
  Map<Place, Integer> room(int stack, String product, String beside) {
    Map<Place, Integer> room = new LinkedHashMap<>();
    room.put(Place.ground(stack), Math.max(0, stock.freeGround(warehouse, product, stack)));
    int first = beside.isEmpty() ? stock.beforeNewest(product) : layout.indexOf(beside);
    layout.pairsAt(stack).stream()
        .map(pair -> pair.other(stack))
        .filter(
            other -> warehouse.ground(product, stack) > 0 && isFull(Place.ground(other), product))
        .filter(other -> other == first || !layout.stack(other).blocked())
        .sorted(Comparator.comparing(other -> other != first))
        .forEach(
            other -> room.put(Place.top(stack, other), free(Place.top(stack, other), product)));
    return room;
  }

  private int free(Place place, String product) {
    int capacity =
        place.isTop()
            ? warehouse.top(product, place.first(), place.second())
            : warehouse.ground(product, place.first());
    return Math.max(0, capacity - stock.columnsAt(place));
  }

  private boolean isFull(Place ground, String product) {
    return stock.at(ground).filter(lot -> lot.product().equals(product)).isPresent()
        && !stock.isMixed(ground.first())
        && free(ground, product) == 0;
  }

  private void requireOpen(Place ground) {
    require(!layout.stack(ground.first()).blocked(), ground, "is blocked");
    require(
        !stock.isMixed(ground.first()),
        ground,
        "holds several products, and is closed to new stock");
  }

  private void requireProduct(Place ground, String product) {
    List<String> held = stock.allAt(ground).stream().map(Lot::product).toList();
    require(
        held.isEmpty() || held.contains(product),
        ground,
        "holds " + String.join(" and ", held) + ", and a stack holds one product");
  }

  private void requireFull(Place ground, String product) {
    require(isFull(ground, product), ground, "must be full before a top is built on it");
  }

  private void requireRoom(Lot lot) {
    Place place = lot.place();
    for (int stack : new int[] {place.first(), place.second()}) {
      requireProduct(Place.ground(stack), lot.product());
      if (place.isTop()) {
        requireFull(Place.ground(stack), lot.product());
      }
    }
    int room = free(place, lot.product());
    require(
        lot.columns() <= room,
        place,
        "has room for " + room + " columns of " + lot.product() + ", not " + lot.columns());
  }

  /** Takes back columns that were booked in by mistake. In the side area these are the newest. */
  void takeBack(Place place, String product, int columns) {
    List<Lot> newestFirst = new ArrayList<>(stock.lots(product));
    Collections.reverse(newestFirst);
    take(newestFirst, product, columns, place);
  }

  /** Returns columns that were booked out by mistake, even to a stack that is blocked. */
  void putBack(Lot lot) {
    if (lot.place().isGround()) {
      requireProduct(lot.place(), lot.product());
    }
    replace(List.of(), List.of(lot));
  }

  /** Takes columns in pick order, from one place if it is given. They keep their age. */
  List<Lot> take(String product, int columns, @Nullable Place from) {
    return take(stock.pickOrder(product), product, columns, from);
  }

  private List<Lot> take(List<Lot> order, String product, int columns, @Nullable Place from) {
    List<Lot> taken = new ArrayList<>();
    int wanted = columns;
    for (Lot lot : order) {
      if (wanted > 0 && (from == null || lot.place().equals(from))) {
        requireNoTopOn(lot.place());
        int count = Math.min(wanted, lot.columns());
        replace(List.of(lot), List.of(lot.withColumns(lot.columns() - count)));
        taken.add(lot.withColumns(count));
        wanted -= count;
      }
    }
    if (wanted > 0) {
      String where = from == null ? "The stock" : layout.name(from);
      throw new ConflictException(
          where
              + " holds "
              + (columns - wanted)
              + " columns of "
              + product
              + ", not "
              + columns
              + ".");
    }
    return taken;
  }

  /** Refuses a planned move unless a stack or top still holds what the plan saw there. */
  void requireHolding(Place place, int columns) {
    int held = stock.columnsAt(place);
    require(
        held == columns,
        place,
        "holds "
            + held
            + " columns, not "
            + columns
            + ". Make the earlier moves first, or plan again");
  }

  private void requireNoTopOn(Place place) {
    if (place.isGround()) {
      for (Pair pair : layout.pairsAt(place.first())) {
        Place top = Place.top(pair.a(), pair.b());
        require(
            stock.columnsAt(top) == 0,
            place,
            "bears the top " + layout.name(top) + ", which must go first");
      }
    }
  }

  /** What was counted replaces the book. What was already known there keeps its age. */
  void count(Place place, String product, int columns, LocalDate today) {
    List<Lot> known =
        stock.lots(product).stream().filter(lot -> lot.place().equals(place)).toList();
    Lot counted =
        known.isEmpty() ? fresh(place, product, columns, today) : known.get(0).withColumns(columns);
    replace(place.isSide() || !known.isEmpty() ? known : stock.allAt(place), List.of(counted));
  }

  private void replace(List<Lot> gone, List<Lot> come) {
    List<Lot> lots = new ArrayList<>(stock.lots());
    int place = gone.isEmpty() ? lots.size() : lots.indexOf(gone.get(0));
    gone.forEach(lots::remove);
    lots.addAll(place, come);
    stock = new Stock(lots);
    movements.addAll(Differences.between(gone, come, layout));
  }

  /** Why the stock in and on the booked places is no possible warehouse, if it is none. */
  Optional<String> impossibility() {
    return movements.stream()
        .map(movement -> place(movement.place()))
        .filter(place -> !place.isSide())
        .flatMap(place -> impossibility(place).stream())
        .findFirst();
  }

  private Optional<String> impossibility(Place place) {
    int capacity =
        place.isTop()
            ? layout.top(place.first(), place.second())
            : layout.stack(place.first()).capacity();
    if (stock.columnsAt(place) > capacity) {
      return Optional.of(
          "%s would hold %s columns, but its capacity is %s."
              .formatted(name(place), stock.columnsAt(place), capacity));
    }
    return layout.pairsAt(place.first()).stream()
        .flatMap(pair -> stock.at(Place.top(pair.a(), pair.b())).stream())
        .filter(
            top ->
                IntStream.of(top.place().first(), top.place().second())
                    .anyMatch(
                        stack ->
                            stock.allAt(Place.ground(stack)).stream()
                                .noneMatch(lot -> lot.product().equals(top.product()))))
        .map(
            top ->
                "Both stacks beneath the top %s must hold its product, %s."
                    .formatted(name(top.place()), top.product()))
        .findFirst();
  }

  private void require(boolean holds, Place place, String otherwise) {
    if (!holds) {
      throw new ConflictException(layout.name(place) + " " + otherwise + ".");
    }
  }
}
