package io.stackyard.stacks.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What stands where at one moment. It never changes: a change makes a new stock. */
public final class Stock {
  public static final Stock EMPTY = new Stock(List.of());

  private final List<Lot> lots = new ArrayList<>();
  private final Map<Place, Integer> indexAt = new HashMap<>();

  /** For each stack that holds several products, the lots after its oldest, by product. */
  private final Map<Place, Map<String, Integer>> furtherAt = new LinkedHashMap<>();

  private final Map<String, List<Lot>> byProduct = new HashMap<>();
  private final Handling handling;
  private final boolean plain;

  public Stock(Collection<Lot> given) {
    this(given, Handling.USUAL);
  }

  /**
   * Lots of equal age keep their order, and those without columns are dropped. Lots of one product
   * in one stack or top become one, with the newer in front.
   */
  public Stock(Collection<Lot> given, Handling handling) {
    this.handling = handling;
    List<Lot> sorted = new ArrayList<>(given.size());
    given.forEach(lot -> sorted.addAll(lot.place().isSide() ? lot.split() : List.of(lot)));
    plain =
        handling.holds().isEmpty()
            && sorted.stream()
                .flatMap(lot -> lot.layers().stream())
                .noneMatch(layer -> layer.held() || layer.batch().expires() != null);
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
        lots.set(older, lots.get(older).behind(lot));
      }
    }
    for (Lot lot : lots) {
      byProduct.computeIfAbsent(lot.product(), product -> new ArrayList<>()).add(lot);
    }
  }

  /** Other lots, under the same handling. */
  public Stock with(Collection<Lot> others) {
    return new Stock(others, handling);
  }

  public Stock handled(Handling other) {
    return other.equals(handling) ? this : new Stock(lots, other);
  }

  /** This stock on a day on which these lines arrive, so that none of them buries older stock. */
  public Stock awaiting(LocalDate date, List<Demand> lines) {
    Handling dated = handling.on(date, lines);
    return dated.topUp().byAge() || !dated.topUp().arriving().equals(handling.topUp().arriving())
        ? handled(dated)
        : this;
  }

  /** What is left after these picks. */
  public Stock less(List<Picks.Pick> picks) {
    // By identity, since two lots in the side area can be equal.
    IdentityHashMap<Lot, Integer> taken = new IdentityHashMap<>();
    picks.forEach(pick -> taken.merge(pick.from(), pick.columns(), Integer::sum));
    return with(
        lots.stream()
            .map(
                lot ->
                    taken.containsKey(lot) ? lot.withColumns(lot.columns() - taken.get(lot)) : lot)
            .toList());
  }

  public Handling handling() {
    return handling;
  }

  /** Nothing is held, and nothing expires. */
  boolean isPlain() {
    return plain;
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

  /** Whether a stack holds nothing, and is neither blocked nor on hold. */
  public boolean isEmpty(Layout layout, int stack) {
    return !layout.stack(stack).blocked()
        && !indexAt.containsKey(Place.ground(stack))
        && !handling.holdsStack(stack);
  }

  public long available(Layout layout) {
    return layout.available(stack -> isEmpty(layout, stack));
  }

  /** A product's lots in the order of {@link Picks}, whatever has expired. */
  public List<Lot> pickOrder(String product) {
    return Picks.anyDay(this).order(product);
  }

  /** The columns of a lot that are on hold, or stand behind or beneath such. */
  public int held(Lot lot) {
    return lot.columns() - Picks.anyDay(this).free(lot);
  }

  /** A product's lots on a stack's ground and on the tops that it bears. */
  Stream<Lot> around(String product, int stack) {
    return lots(product).stream().filter(lot -> lot.place().isOn(stack));
  }

  /** Whether a hold forbids building on a stack. A batch on hold may join its own columns. */
  public boolean isClosed(Goods goods, int stack) {
    Predicate<Layer> joined =
        layer ->
            layer.batch().code().equals(goods.batch())
                && handling.holdsBatch(goods.product(), goods.batch());
    return !plain
        && (handling.holdsStack(stack)
            || around(goods.product(), stack)
                .anyMatch(
                    lot ->
                        lot.layers().stream()
                            .anyMatch(
                                layer -> handling.isHeld(lot, layer) && !joined.test(layer))));
  }

  /** Whether a plan may put these goods into a stack, or on a top that it bears. */
  public boolean takes(Goods goods, int stack) {
    if (plain && handling.mixBatches() && !handling.topUp().byAge()) {
      return true;
    }
    Goods own = handling.goods(goods.product(), goods.batch());
    return isOf(own, stack)
        && layersAround(own, stack).noneMatch(layer -> handling.topUp().spares(layer, own));
  }

  /**
   * Whether a driver may set these goods down there. That is a fact even where it buries older
   * stock, and only a site that mixes no batches refuses a second one.
   */
  public boolean admits(Goods goods, int stack) {
    return handling.mixBatches() ? !isClosed(goods, stack) : isOf(goods, stack);
  }

  private boolean isOf(Goods goods, int stack) {
    return !isClosed(goods, stack)
        && layersAround(goods, stack)
            .allMatch(layer -> handling.goods(goods.product(), layer.batch().code()).equals(goods));
  }

  private Stream<Layer> layersAround(Goods goods, int stack) {
    return around(goods.product(), stack).flatMap(lot -> lot.layers().stream());
  }

  /** The newest stack of these goods, if that has room. Nothing is built on an overfull stack. */
  public Optional<OpenStack> openStack(Warehouse warehouse, Goods goods) {
    String product = goods.product();
    int previous = beforeNewest(goods);
    int newest = fromNewest(goods, 0);
    if (newest < 0 || warehouse.layout().stack(newest).blocked() || !takes(goods, newest)) {
      return Optional.empty();
    }
    int ground = freeGround(warehouse, product, newest);
    int top = 0;
    if (previous >= 0 && freeGround(warehouse, product, previous) == 0 && takes(goods, previous)) {
      top = freeTop(warehouse, product, previous, newest);
    }
    return ground >= 0 && ground + top > 0
        ? Optional.of(new OpenStack(newest, ground, top))
        : Optional.empty();
  }

  /**
   * The second newest stack of these goods, which shares the open stack's top, or {@link Day#NONE}.
   */
  public int beforeNewest(Goods goods) {
    return fromNewest(goods, 1);
  }

  private int fromNewest(Goods goods, int skipped) {
    Predicate<String> own =
        handling.mixBatches() && goods.batch().isEmpty()
            ? batch -> !handling.topUp().parts(goods.product(), batch)
            : goods.batch()::equals;
    List<Place> grounds =
        lots(goods.product()).stream()
            .filter(lot -> lot.layers().stream().anyMatch(layer -> own.test(layer.batch().code())))
            .map(Lot::place)
            .filter(Place::isGround)
            .toList();
    return grounds.size() <= skipped ? Day.NONE : grounds.get(grounds.size() - 1 - skipped).first();
  }

  /** Negative where the stack holds more than the product may put there, or several products. */
  public int freeGround(Warehouse warehouse, String product, int stack) {
    return isMixed(stack) ? -1 : warehouse.ground(product, stack) - columnsAt(Place.ground(stack));
  }

  public int freeTop(Warehouse warehouse, String product, int a, int b) {
    return Math.max(0, warehouse.top(product, a, b) - columnsAt(Place.top(a, b)));
  }

  /** Whether a stack's ground is full of the product, so that it can bear a top. */
  public boolean isFull(Warehouse warehouse, String product, int stack) {
    return at(Place.ground(stack)).filter(lot -> lot.product().equals(product)).isPresent()
        && freeGround(warehouse, product, stack) == 0;
  }

  /**
   * A date after this one that the product's stock holds, which its new columns must not precede.
   */
  public Optional<LocalDate> newestAfter(String product, LocalDate today) {
    return lots(product).stream()
        .flatMap(lot -> lot.layers().stream())
        .map(Layer::received)
        .filter(today::isBefore)
        .max(Comparator.naturalOrder());
  }

  public int lastSequence() {
    return lots.stream()
        .flatMap(lot -> lot.layers().stream())
        .mapToInt(Layer::sequence)
        .max()
        .orElse(0);
  }
}
