package io.stackyard.coils.search.pricing;

import io.stackyard.coils.model.Itinerary;
import java.util.BitSet;

/**
 * One day's trucks, its gates, or a set of one warehouse's slots, as a term of an augmented
 * Lagrangian. Its price is the multiplier, plus the penalty for each unit of excess.
 */
final class CouplingConstraint {
  static final int TRUCKS = -1;
  static final int GATES = -2;

  final int day;

  /** A warehouse, {@link #TRUCKS} or {@link #GATES}. */
  final int place;

  final BitSet cells;
  final long capacity;

  /** The entries of the price list that this limit adds to. */
  final int[] entries;

  long load;
  double multiplier;
  double penalty;

  /** The multiplier, averaged over the last rounds. It swings less, so it gives a better bound. */
  double average;

  int idleRounds;

  // What the price list now holds of this limit.
  double toTake;
  double toKeep;

  CouplingConstraint(int day, int place, BitSet cells, long capacity, int[] entries) {
    this.day = day;
    this.place = place;
    this.cells = cells;
    this.capacity = capacity;
    this.entries = entries;
  }

  long excess() {
    return load - capacity;
  }

  int usedBy(Itinerary path) {
    if (day < path.first || day > path.last) {
      return 0;
    }
    return switch (place) {
      case TRUCKS -> path.movesOn(day) ? 1 : 0;
      case GATES -> path.leaves() == day ? 1 : 0;
      default ->
          path.night(day) == place && cells.get(path.cell(place)) ? path.coil.footprint(place) : 0;
    };
  }

  /** The price of the unit that brings the load to this level. */
  double price(long level) {
    return Math.max(0, multiplier + penalty * (level - capacity - 0.5));
  }

  /** The price of so many units on top of a load, which is an arithmetic series. */
  double price(long base, int units) {
    long free = (long) Math.floor(capacity + 0.5 - multiplier / penalty);
    long from = Math.max(base, free) + 1;
    long to = base + units;
    return from > to ? 0 : (to - from + 1) * (price(from) + price(to)) / 2;
  }
}
