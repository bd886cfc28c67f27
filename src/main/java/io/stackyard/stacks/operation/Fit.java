package io.stackyard.stacks.operation;

import io.stackyard.message.Message;
import io.stackyard.message.Phrase;
import io.stackyard.operation.ConflictException;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Pair;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What is physically possible on one stock. Each check refuses with the place and the reason. */
final class Fit {
  private final Warehouse warehouse;
  private final Layout layout;
  private final Stock stock;

  Fit(Warehouse warehouse, Stock stock) {
    this.warehouse = warehouse;
    this.layout = warehouse.layout();
    this.stock = stock;
  }

  /**
   * What a stack can take: on its ground, and on a top with each neighbour that is full of the
   * product.
   */
  Map<Place, Integer> room(int stack, Goods goods, String beside) {
    String product = goods.product();
    Map<Place, Integer> room = new LinkedHashMap<>();
    room.put(Place.ground(stack), Math.max(0, stock.freeGround(warehouse, product, stack)));
    int first = beside.isEmpty() ? stock.beforeNewest(goods) : layout.indexOf(beside);
    layout.pairsAt(stack).stream()
        .map(pair -> pair.other(stack))
        .filter(
            other -> warehouse.ground(product, stack) > 0 && isFull(Place.ground(other), product))
        .filter(other -> other == first || !layout.stack(other).blocked())
        .filter(other -> stock.admits(goods, other))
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

  void requireOpen(Place ground) {
    require(!layout.stack(ground.first()).blocked(), ground, StackRefusal.STACK_BLOCKED.message());
    require(!stock.isMixed(ground.first()), ground, StackRefusal.STACK_MIXED.message());
  }

  void requireProduct(Place ground, String product) {
    List<String> held = stock.allAt(ground).stream().map(Lot::product).toList();
    if (!held.isEmpty()) {
      require(
          held.contains(product), ground, StackRefusal.OTHER_PRODUCT.message(Phrase.BOTH.of(held)));
    }
  }

  void requireBatch(Place ground, Goods goods) {
    require(!stock.isClosed(goods, ground.first()), ground, StackRefusal.BUILT_ON_HOLD.message());
    require(stock.admits(goods, ground.first()), ground, StackRefusal.OTHER_BATCH.message());
  }

  void requireFull(Place ground, String product) {
    require(isFull(ground, product), ground, StackRefusal.NOT_FULL_UNDER_TOP.message());
  }

  void requireRoom(Lot lot) {
    Place place = lot.place();
    for (int stack : new int[] {place.first(), place.second()}) {
      requireProduct(Place.ground(stack), lot.product());
      lot.layers()
          .forEach(
              layer ->
                  requireBatch(
                      Place.ground(stack),
                      stock.handling().goods(lot.product(), layer.batch().code())));
      if (place.isTop()) {
        requireFull(Place.ground(stack), lot.product());
      }
    }
    int room = free(place, lot.product());
    require(
        lot.columns() <= room,
        place,
        StackRefusal.NO_ROOM.message(room, lot.product(), lot.columns()));
  }

  /** Refuses a planned move unless a stack or top still holds what the plan saw there. */
  void requireHolding(Place place, int columns) {
    require(
        stock.allAt(place).stream().allMatch(lot -> stock.held(lot) == 0),
        place,
        StackRefusal.ON_HOLD.message());
    int held = stock.columnsAt(place);
    require(held == columns, place, StackRefusal.MOVE_OUT_OF_TURN.message(held, columns));
  }

  void requireNoTopOn(Place place) {
    if (place.isGround()) {
      for (Pair pair : layout.pairsAt(place.first())) {
        Place top = Place.top(pair.a(), pair.b());
        require(
            stock.columnsAt(top) == 0, place, StackRefusal.BEARS_A_TOP.message(layout.name(top)));
      }
    }
  }

  Optional<Message> impossibility(Place place) {
    int capacity =
        place.isTop()
            ? layout.top(place.first(), place.second())
            : layout.stack(place.first()).capacity();
    if (stock.columnsAt(place) > capacity) {
      return Optional.of(
          StackRefusal.COUNT_OVER_CAPACITY.message(name(place), stock.columnsAt(place), capacity));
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
        .map(top -> StackRefusal.COUNT_UNDER_TOP.message(name(top.place()), top.product()))
        .findFirst();
  }

  void require(boolean holds, Place place, Message otherwise) {
    if (!holds) {
      throw new ConflictException(otherwise.about(layout.name(place)));
    }
  }

  private String name(Place place) {
    return Differences.spelt(layout.name(place));
  }
}
