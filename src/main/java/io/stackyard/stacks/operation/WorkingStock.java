package io.stackyard.stacks.operation;

import io.stackyard.message.Message;
import io.stackyard.operation.ConflictException;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.BatchQueue;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Picks;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.store.Movement;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import io.stackyard.tables.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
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

  /** The rules, on the stock as it is by now. */
  Fit fit() {
    return new Fit(warehouse, stock);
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
            () -> new BadInputException(StackRefusal.NOT_A_PLACE.message(Names.quote(typed))));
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
    return Names.match(code, known).orElse(code);
  }

  /** New columns, which become the newest of their product. */
  Lot fresh(Place place, Demand line, LocalDate today) {
    return new Lot(place, line, stock.asNewest(line.product(), today), stock.lastSequence() + 1);
  }

  void add(Lot lot) {
    if (lot.place().isGround()) {
      fit().requireOpen(lot.place());
    } else if (lot.place().isTop()) {
      fit().requireOpen(Place.ground(lot.place().first()));
      fit().requireOpen(Place.ground(lot.place().second()));
    }
    setDown(lot);
  }

  private void setDown(Lot lot) {
    if (!lot.place().isSide()) {
      fit().requireRoom(lot);
    }
    replace(List.of(), List.of(lot));
  }

  /**
   * Sets new columns down. In a stack they fill the ground, and then the tops that can be built on
   * it.
   *
   * @param parts the batches of one load, in their order
   * @param beside the stack with which a top is planned, or empty
   */
  void load(Place place, List<Demand> parts, String beside, LocalDate today) {
    if (!place.isGround()) {
      parts.forEach(part -> add(fresh(place, part, today)));
      return;
    }
    Goods goods = stock.handling().goods(parts.get(0));
    String product = goods.product();
    int columns = parts.stream().mapToInt(Demand::columns).sum();
    fit().requireOpen(place);
    fit().requireProduct(place, product);
    fit().requireBatch(place, goods);
    Map<Place, Integer> room = fit().room(place.first(), goods, beside);
    int total = room.values().stream().mapToInt(Integer::intValue).sum();
    if (columns > total && !beside.isEmpty()) {
      fit().requireFull(Place.ground(layout.indexOf(beside)), product);
    }
    fit().require(columns <= total, place, StackRefusal.NO_ROOM.message(total, product, columns));
    BatchQueue queue = new BatchQueue(stock.handling(), parts);
    int left = columns;
    for (Map.Entry<Place, Integer> part : room.entrySet()) {
      int count = Math.min(left, part.getValue());
      queue.take(goods, count).forEach(line -> setDown(fresh(part.getKey(), line, today)));
      left -= count;
    }
  }

  /** Takes back columns that were booked in by mistake. In the side area these are the newest. */
  void takeBack(Place place, Goods batch, int columns) {
    List<Lot> there = at(place, batch.product());
    List<Lot> layers =
        there.stream()
            .flatMap(lot -> lot.split().stream())
            .collect(Collectors.toCollection(ArrayList::new));
    fit().requireNoTopOn(place);
    int wanted = columns;
    for (int i = layers.size() - 1; i >= 0; i--) {
      Lot layer = layers.get(i);
      int count = isOf(layer, batch.batch()) ? Math.min(wanted, layer.columns()) : 0;
      layers.set(i, layer.withColumns(layer.columns() - count));
      wanted -= count;
    }
    fit()
        .require(
            wanted == 0,
            place,
            StackRefusal.TOO_FEW_COLUMNS.message(columns - wanted, batch.label(), columns));
    replace(there, layers);
  }

  private List<Lot> at(Place place, String product) {
    return stock.lots(product).stream().filter(lot -> lot.place().equals(place)).toList();
  }

  private static boolean isOf(Lot layer, String batch) {
    return layer.layers().get(0).batch().code().equals(batch);
  }

  /** Returns columns that were booked out by mistake, even to a stack that is blocked. */
  void putBack(Lot lot) {
    if (lot.place().isGround()) {
      fit().requireProduct(lot.place(), lot.product());
    }
    replace(List.of(), List.of(lot));
  }

  /** Ships columns in pick order, from one place if it is given. */
  void ship(String product, int columns, @Nullable Place from, LocalDate today) {
    Picks picks = new Picks(stock, today);
    take(
        picks.order(product).stream()
            .filter(lot -> from == null || lot.place().equals(from))
            .toList(),
        picks::free,
        new Demand(product, columns),
        from == null ? StackRefusal.THE_STOCK.message() : layout.name(from));
  }

  /** Lifts columns for a move. They keep their age, and a hold on their batch goes with them. */
  List<Lot> lift(String product, int columns, Place from) {
    Stock before = stock;
    return take(
        at(from, product).stream()
            .sorted(Comparator.comparing(lot -> before.held(lot) > 0))
            .toList(),
        lot ->
            before.handling().holdsInPlace(lot) ? lot.columns() - before.held(lot) : lot.columns(),
        new Demand(product, columns),
        layout.name(from));
  }

  private List<Lot> take(List<Lot> order, ToIntFunction<Lot> free, Demand line, Object where) {
    int there = order.stream().mapToInt(Lot::columns).sum();
    int allowed = order.stream().mapToInt(free).sum();
    if (allowed < line.columns()) {
      throw new ConflictException(
          allowed == there
              ? StackRefusal.TOO_FEW_COLUMNS.message(where, there, line.product(), line.columns())
              : StackRefusal.TOO_FEW_FREE_COLUMNS.message(
                  where, allowed, line.product(), line.columns(), there - allowed));
    }
    List<Lot> taken = new ArrayList<>();
    int wanted = line.columns();
    for (Lot lot : order) {
      int count = Math.min(wanted, free.applyAsInt(lot));
      if (count > 0) {
        fit().requireNoTopOn(lot.place());
        replace(List.of(lot), List.of(lot.withColumns(lot.columns() - count)));
        taken.add(lot.front(count));
        wanted -= count;
      }
    }
    return taken;
  }

  /**
   * What was counted replaces the book, for one batch if it is named. What was already known there
   * keeps its age, and a difference is taken to be at the front.
   */
  void count(Place place, Demand found, LocalDate today) {
    String batch = found.batch().code();
    List<Lot> known = at(place, found.product());
    Predicate<Lot> counted = layer -> batch.isEmpty() || isOf(layer, batch);
    List<Lot> layers = known.stream().flatMap(lot -> lot.split().stream()).toList();
    Lot result =
        layers.stream()
            .filter(counted)
            .reduce(Lot::behind)
            .map(lot -> lot.withColumns(found.columns()))
            .orElseGet(() -> fresh(place, found, today));
    replace(
        place.isSide() || !known.isEmpty() ? known : stock.allAt(place),
        Stream.concat(layers.stream().filter(counted.negate()), Stream.of(result)).toList());
  }

  private void replace(List<Lot> gone, List<Lot> come) {
    List<Lot> lots = new ArrayList<>(stock.lots());
    int place = gone.isEmpty() ? lots.size() : lots.indexOf(gone.get(0));
    gone.forEach(lots::remove);
    lots.addAll(place, come);
    stock = stock.with(lots);
    movements.addAll(Differences.between(gone, come, layout));
  }

  /** Why the stock in and on the booked places is no possible warehouse, if it is none. */
  Optional<Message> impossibility() {
    return movements.stream()
        .map(movement -> place(movement.place()))
        .filter(place -> !place.isSide())
        .flatMap(place -> fit().impossibility(place).stream())
        .findFirst();
  }
}
