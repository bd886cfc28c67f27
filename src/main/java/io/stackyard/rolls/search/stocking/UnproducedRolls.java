package io.stackyard.rolls.search.stocking;

import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.Term;

/** The unproduced rolls of one length class, and what free room is worth to them. */
final class UnproducedRolls {
  /** The date conflicts that a lost place will cause when the rolls need all the room. */
  private static final double CONFLICTS_PER_PLACE = 0.025;

  /** Room for so many rolls counts half, since few orders fit in it whole. */
  private static final double HALF_USABLE = 9;

  private static final double MOST_SCARCITY = 1.5;

  private final RollWarehouse warehouse;
  private final long[] kgByDay;
  private final double[] priceByDay;
  private long kg;
  private int rolls;

  UnproducedRolls(RollWarehouse warehouse) {
    this.warehouse = warehouse;
    kgByDay = new long[warehouse.dates().size()];
    priceByDay = new double[kgByDay.length];
  }

  /** Expects a roll for a sign of 1, and no longer for -1. */
  void add(int roll, int sign) {
    kgByDay[warehouse.day(roll)] += (long) sign * warehouse.kg(roll);
    kg += (long) sign * warehouse.kg(roll);
    rolls += sign;
  }

  /** Sets the prices, given all the free room in the strips for this class. */
  void priceAgainst(long freeKg) {
    double scarcity = Math.min(MOST_SCARCITY, (double) kg / Math.max(1, freeKg));
    double price = CONFLICTS_PER_PLACE * warehouse.weights().price(Term.DATE) * scarcity;
    long kgUpTo = 0;
    for (int day = 0; day < kgByDay.length; day++) {
      kgUpTo += kgByDay[day];
      priceByDay[day] = price * kgUpTo / Math.max(1, kg);
    }
  }

  /** The worth of free room behind which the earliest roll ships on this day. */
  double worth(int roomKg, int day) {
    double places = (double) roomKg * rolls / Math.max(1, kg);
    double usable = places * places / (places + HALF_USABLE);
    return usable * priceByDay[Math.min(day, priceByDay.length - 1)];
  }
}
