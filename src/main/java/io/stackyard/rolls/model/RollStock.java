package io.stackyard.rolls.model;

import java.util.BitSet;
import java.util.List;

/** Where the rolls stand: for each strip of the warehouse, its rolls from back to front. */
public record RollStock(RollWarehouse warehouse, List<List<Integer>> strips) {
  public RollStock {
    strips = strips.stream().map(List::copyOf).toList();
  }

  public int size() {
    return strips.stream().mapToInt(List::size).sum();
  }

  public int[] rolls(int strip) {
    return strips.get(strip).stream().mapToInt(Integer::intValue).toArray();
  }

  public int freeKg(int strip) {
    return warehouse.strips().get(strip).capacityKg()
        - strips.get(strip).stream().mapToInt(warehouse::kg).sum();
  }

  /** The rolls that stand in front of a roll with an earlier date, and so must move once. */
  public BitSet blocking() {
    BitSet blocking = new BitSet();
    for (List<Integer> strip : strips) {
      int earliest = Integer.MAX_VALUE;
      for (int roll : strip) {
        blocking.set(roll, warehouse.day(roll) > earliest);
        earliest = Math.min(earliest, warehouse.day(roll));
      }
    }
    return blocking;
  }
}
