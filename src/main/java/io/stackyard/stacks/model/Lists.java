package io.stackyard.stacks.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What comes and goes on one date. Each list has one line for a product, or for a batch of it. */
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
        lines.add(line.withColumns(columns));
      }
    }
    return lines;
  }

  /**
   * The day in equal parts. A product with pins comes whole in the first, since a part of it might
   * not meet them.
   */
  public List<Lists> inRounds(int count) {
    if (count == 1) {
      return List.of(this);
    }
    Set<String> pinned = pins.stream().map(Pin::product).collect(Collectors.toSet());
    return IntStream.range(0, count)
        .mapToObj(
            round ->
                new Lists(
                    date,
                    dealt(storage, round, count, pinned),
                    dealt(shipping, round, count, Set.of()),
                    round == 0 ? pins : List.of()))
        .toList();
  }

  /** Deals the columns out in turn, so that many small lines still make equal rounds. */
  private static List<Demand> dealt(List<Demand> list, int round, int count, Set<String> whole) {
    List<Demand> lines = new ArrayList<>();
    long dealt = count - 1L - round;
    for (Demand line : list) {
      int columns = round == 0 ? line.columns() : 0;
      if (!whole.contains(line.product())) {
        columns = (int) ((dealt + line.columns()) / count - dealt / count);
        dealt += line.columns();
      }
      if (columns > 0) {
        lines.add(line.withColumns(columns));
      }
    }
    return lines;
  }

  public Lists withPinsOn(IntPredicate stacks) {

    return new Lists(
        date, storage, shipping, pins.stream().filter(pin -> stacks.test(pin.stack())).toList());
  }
}
