package io.stackyard.stacks.book;

import io.stackyard.message.Message;
import io.stackyard.message.Phrase;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What is physically possible for one product. Each check refuses with the place and the reason.
 *
 * @param stock at least the product's own, and what is around the places that are asked about
 */
record Fit(Warehouse warehouse, Stock stock, String product) {
  /**
   * The tops that a stack's columns can go on once its ground is full: one with each neighbour that
   * is full of the product.
   *
   * @param beside the neighbour that comes first, or empty for the goods' stack before their newest
   */
  List<Place> tops(int stack, Goods goods, String beside) {
    Layout layout = warehouse.layout();
    int first = beside.isEmpty() ? stock.beforeNewest(goods) : layout.indexOf(beside);
    return layout.pairsAt(stack).stream()
        .map(pair -> pair.other(stack))
        .filter(
            other ->
                warehouse.ground(product, stack) > 0 && stock.isFull(warehouse, product, other))
        .filter(
            other ->
                (other == first || !layout.stack(other).blocked()) && stock.admits(goods, other))
        .sorted(Comparator.comparing(other -> other != first))
        .map(other -> Place.top(stack, other))
        .toList();
  }

  int room(Place place) {
    return place.isSide()
        ? Integer.MAX_VALUE
        : place.isTop()
            ? stock.freeTop(warehouse, product, place.first(), place.second())
            : Math.max(0, stock.freeGround(warehouse, product, place.first()));
  }

  /** Why no columns of these goods may be set down in or on a stack, if none may. */
  Optional<Message> obstacle(int stack, Goods goods) {
    List<String> held = stock.allAt(Place.ground(stack)).stream().map(Lot::product).toList();
    Message why =
        warehouse.layout().stack(stack).blocked()
            ? StackRefusal.STACK_BLOCKED.message()
            : stock.isMixed(stack)
                ? StackRefusal.STACK_MIXED.message()
                : !held.isEmpty() && !held.contains(product)
                    ? StackRefusal.OTHER_PRODUCT.message(Phrase.BOTH.of(held))
                    : stock.isClosed(goods, stack)
                        ? StackRefusal.BUILT_ON_HOLD.message()
                        : !stock.admits(goods, stack) ? StackRefusal.OTHER_BATCH.message() : null;
    return Optional.ofNullable(why)
        .map(reason -> reason.about(warehouse.layout().stack(stack).name()));
  }

  /** That the place itself takes so many, without a top. */
  void requireRoom(Place place, Goods goods, int columns) {
    for (int stack : place.stacks()) {
      requireOpen(stack, goods);
      if (place.isTop()) {
        requireFull(stack);
      }
    }
    requireAtLeast(place, room(place), columns);
  }

  /** Whether {@link #requireRoom} would pass. */
  boolean takes(Place place, Parcel parcel) {
    Goods goods = stock.handling().goods(product, parcel.batch().code());
    return room(place) >= parcel.columns()
        && IntStream.of(place.stacks())
            .allMatch(
                stack ->
                    obstacle(stack, goods).isEmpty()
                        && (!place.isTop() || stock.isFull(warehouse, product, stack)));
  }

  void requireOpen(int stack, Goods goods) {
    obstacle(stack, goods)
        .ifPresent(
            reason -> {
              throw RefusedException.conflict(reason);
            });
  }

  void requireFull(int stack) {
    if (!stock.isFull(warehouse, product, stack)) {
      throw RefusedException.conflict(
          StackRefusal.NOT_FULL_UNDER_TOP.message(warehouse.layout().stack(stack).name()));
    }
  }

  void requireAtLeast(Place place, int room, int columns) {
    if (columns > room) {
      throw RefusedException.conflict(
          StackRefusal.NO_ROOM.message(warehouse.layout().name(place), room, product, columns));
    }
  }

  /** Why what stands in and on a place is no possible warehouse, if it is none. */
  static Optional<Message> impossibility(Layout layout, Piles piles, Location location) {
    Place place = layout.place(location).orElse(Place.SIDE);
    int columns = piles.at(location).columns();
    if (columns > layout.capacity(place)) {
      return Optional.of(
          StackRefusal.COUNT_OVER_CAPACITY.message(location, columns, layout.capacity(place)));
    }
    for (Place top :
        place.isSide()
            ? List.<Place>of()
            : place.isTop() ? List.of(place) : layout.topsOn(place.first())) {
      Location across = layout.location(top);
      for (String product : piles.at(across).products()) {
        if (across.stacks().stream()
            .anyMatch(stack -> !piles.at(Location.ground(stack)).products().contains(product))) {
          return Optional.of(StackRefusal.COUNT_UNDER_TOP.message(across, product));
        }
      }
    }
    return Optional.empty();
  }
}
