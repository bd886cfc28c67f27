package io.stackyard.stacks.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** What comes and goes on one date. Each list has one line for a product. */
public record Lists(LocalDate date, List<Demand> storage, List<Demand> shipping, List<Pin> pins) {
  /** Each list at so many percent of its volume. */
  public Lists scaled(double storagePercent, double shippingPercent) {
    Lists lists =
        new Lists(date, scaled(storage, storagePercent), scaled(shipping, shippingPercent), pins);
    // A pin may be more than a smaller lot can meet.
    return storagePercent < 100 ? lists.withPinsOn(stack -> false) : lists;
  }

  /** Rounds the running total, so that many small lines still add up to the right volume. */
  private static List<Demand> scaled(List<Demand> list, double percent) {
    List<Demand> lines = new ArrayList<>();
    long total = 0;
    long given = 0;
    for (Demand line : list) {
      total += line.columns();
      int columns = (int) (Math.round((double) total * percent / 100) - given);
      given += columns;
      if (columns > 0) {
        lines.add(new Demand(line.product(), columns));
      }
    }
    return lines;
  }

  public Lists withPinsOn(IntPredicate stacks) {

    return new Lists(
        date, storage, shipping, pins.stream().filter(pin -> stacks.test(pin.stack())).toList());
  }
}
