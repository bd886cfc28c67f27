package io.stackyard.stacks.simulation;

import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Fill;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Picks;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stock that takes whatever really happened to it, allowed or not. */
final class PastStock {
  private final Warehouse warehouse;
  private final Layout layout;
  private final Stock morning;
  private final LocalDate date;
  private final boolean namesTops;

  /** By product, so that a step costs the same in a warehouse of any size. */
  private final Map<String, Stock> parts = new LinkedHashMap<>();

  private int sequence;

  PastStock(Warehouse warehouse, Stock morning, LocalDate date, boolean namesTops) {
    this.warehouse = warehouse;
    this.layout = warehouse.layout();
    this.morning = morning;
    this.date = date;
    this.namesTops = namesTops;
    sequence = morning.lastSequence();
  }

  private Stock of(String product) {
    return parts.computeIfAbsent(product, unseen -> morning.with(morning.lots(product)));
  }

  Stock whole() {
    return morning.with(
        Stream.concat(
                morning.lots().stream().filter(lot -> !parts.containsKey(lot.product())),
                parts.values().stream().flatMap(part -> part.lots().stream()))
            .toList());
  }

  /** Up to so many columns of a place, or without one those that are due first. */
  List<Picks.Pick> due(String product, @Nullable Place place, int columns) {
    Stock own = of(product);
    if (place == null) {
      return new Picks(own, date).take(product, columns, any -> true);
    }
    List<Picks.Pick> picks = new ArrayList<>();
    int left = columns;
    for (Lot lot : own.pickOrder(product)) {
      boolean onTop = !namesTops && place.isGround() && lot.place().isOn(place.first());
      if (left > 0 && (onTop || lot.place().equals(place))) {
        picks.add(new Picks.Pick(lot, Math.min(left, lot.columns())));
        left -= lot.columns();
      }
    }
    return picks;
  }

  /** It gives their number. */
  int take(String product, List<Picks.Pick> picks) {
    parts.put(product, of(product).less(picks));
    return picks.stream().mapToInt(Picks.Pick::columns).sum();
  }

  /** It gives the columns that were there to move. They keep their age. */
  int move(String product, Place from, Place to, int columns) {
    int left = columns;
    List<Picks.Pick> lifted = new ArrayList<>();
    for (Lot lot : of(product).lots(product)) {
      if (left > 0 && lot.place().equals(from)) {
        lifted.add(new Picks.Pick(lot, Math.min(left, lot.columns())));
        left -= lot.columns();
      }
    }
    int moved = take(product, lifted);
    lifted.forEach(pick -> add(pick.from().front(pick.columns()).movedTo(to)));
    return moved;
  }

  /** What a stack's ground does not hold goes on the top towards the product's stack before it. */
  Fill store(Demand line, Place place) {
    String product = line.product();
    if (!place.isGround()) {
      arrive(line, place);
      return place.isTop() ? new Fill(0, line.columns()) : new Fill(line.columns(), 0);
    }
    Stock own = of(product);
    int stack = place.first();
    int over = line.columns() - Math.max(0, own.freeGround(warehouse, product, stack));
    int beside =
        newest(
            product,
            other -> layout.contiguous(stack, other) && own.isFull(warehouse, product, other));
    int top =
        namesTops || over <= 0 || beside == Day.NONE
            ? 0
            : Math.min(over, own.freeTop(warehouse, product, beside, stack));
    arrive(line.withColumns(line.columns() - top), place);
    arrive(line.withColumns(top), Place.top(beside, stack));
    return new Fill(line.columns() - top, top);
  }

  /** The product's newest stack among those that pass, or {@link Day#NONE}. */
  int newest(String product, IntPredicate among) {
    return of(product).lots(product).stream()
        .map(Lot::place)
        .filter(place -> place.isGround() && among.test(place.first()))
        .mapToInt(Place::first)
        .reduce(Day.NONE, (older, newer) -> newer);
  }

  private void arrive(Demand line, Place place) {
    if (line.columns() > 0) {
      add(
          new Lot(
              place,
              line,
              of(line.product()).newestAfter(line.product(), date).orElse(date),
              ++sequence));
    }
  }

  private void add(Lot lot) {
    Stock own = of(lot.product());
    parts.put(lot.product(), own.with(Stream.concat(own.lots().stream(), Stream.of(lot)).toList()));
  }
}
