package io.stackyard.rolls.search.retrieval;

import io.stackyard.message.Message;
import io.stackyard.rolls.model.RollRefusal;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.Strip;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reasons, in a warehouse's own terms, why a stock cannot be dug out. */
final class UnreachableRolls {
  private UnreachableRolls() {}

  /**
   * Looks for a due roll that can never be reached. When it first stands at the front, its strip
   * holds nothing more, and every roll with a later date is still in stock.
   */
  static Optional<Message> find(RollStock stock, LocalDate until) {
    RollWarehouse warehouse = stock.warehouse();
    long[] kgAfter = kgAfterEachDay(stock);
    int[] capacities = warehouse.strips().stream().mapToInt(Strip::capacityKg).sorted().toArray();
    long capacity = IntStream.of(capacities).asLongStream().sum();
    for (int strip = 0; strip < capacities.length; strip++) {
      int own = warehouse.strips().get(strip).capacityKg();
      int last = capacities.length - 1;
      int largestOther =
          own < capacities[last] ? capacities[last] : last > 0 ? capacities[last - 1] : 0;
      int[] rolls = stock.rolls(strip);
      for (int position = 0; position < rolls.length; position++) {
        int roll = rolls[position];
        if (warehouse.orderOf(roll).shipDate().isAfter(until)) {
          continue;
        }
        long elsewhere = kgAfter[warehouse.day(roll)];
        for (int other = 0; other < rolls.length; other++) {
          if (warehouse.day(rolls[other]) <= warehouse.day(roll)) {
            continue;
          }
          if (other < position) {
            elsewhere -= warehouse.kg(rolls[other]);
          } else if (warehouse.kg(rolls[other]) > largestOther) {
            return Optional.of(
                RollRefusal.BEHIND_HEAVY_ROLL.message(
                    name(warehouse, roll, strip),
                    warehouse.rollName(rolls[other]),
                    warehouse.kg(rolls[other])));
          }
        }
        if (elsewhere > capacity - own) {
          return Optional.of(
              RollRefusal.STRIPS_LACK_ROOM.message(
                  name(warehouse, roll, strip), elsewhere - (capacity - own)));
        }
      }
    }
    return Optional.empty();
  }

  static Message name(RollWarehouse warehouse, int roll, int strip) {
    return RollRefusal.DUE_ROLL.message(
        warehouse.rollName(roll), warehouse.stripName(strip), warehouse.orderOf(roll).shipDate());
  }

  private static long[] kgAfterEachDay(RollStock stock) {
    RollWarehouse warehouse = stock.warehouse();
    long[] kgOn = new long[warehouse.dates().size()];
    stock.strips().stream()
        .flatMap(List::stream)
        .forEach(roll -> kgOn[warehouse.day(roll)] += warehouse.kg(roll));
    long[] kgAfter = new long[kgOn.length];
    for (int day = kgOn.length - 2; day >= 0; day--) {
      kgAfter[day] = kgAfter[day + 1] + kgOn[day + 1];
    }
    return kgAfter;
  }
}
