package io.stackyard.rolls.search;

import io.stackyard.rolls.model.Roll;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.Term;
import java.util.stream.Stream;

/**
 * Which strips hold each order and what it still lacks, and with that the two terms of E that span
 * strips: {@code cap} and {@code compl}.
 */
public final class OrderBook {
  private static final int NOWHERE = -1;

  private final RollWarehouse warehouse;
  private final Pile[] piles;
  private final IntList[] holders;
  private final int[] missing;
  private final long[] missingKg;
  private final int[] coveredSegments;
  private final int[] capOf;
  private final int[] complOf;
  private final IntList stale = new IntList();
  private long cap;
  private long compl;

  OrderBook(RollWarehouse warehouse, Pile[] piles) {
    this.warehouse = warehouse;
    this.piles = piles;
    int orders = warehouse.orders().size();
    holders = Stream.generate(IntList::new).limit(orders).toArray(IntList[]::new);
    missing = new int[orders];
    missingKg = new long[orders];
    coveredSegments = new int[orders];
    capOf = new int[orders];
    complOf = new int[orders];
    for (Roll roll : warehouse.rolls()) {
      missing[roll.order()]++;
      missingKg[roll.order()] += roll.kg();
    }
  }

  /** The strips that hold the order. The list is the book's own. */
  public IntList holders(int order) {
    return holders[order];
  }

  public int missing(int order) {
    return missing[order];
  }

  public long missingKg(int order) {
    return missingKg[order];
  }

  long cap() {
    return cap;
  }

  long compl() {
    return compl;
  }

  /** Counts a roll as produced for a sign of 1, and takes that back for -1. */
  void produce(int roll, int sign) {
    int order = warehouse.order(roll);
    missing[order] -= sign;
    missingKg[order] -= (long) sign * warehouse.kg(roll);
    stale.add(order);
  }

  /** Enters the segments of a strip for a sign of 1, and strikes them out for -1. */
  void enter(int strip, int sign) {
    Pile pile = piles[strip];
    for (int segment = 0; segment < pile.segments() - 1; segment++) {
      coveredSegments[pile.segmentOrder(segment)] += sign;
    }
    for (int i = 0; i < pile.orders(); i++) {
      int order = pile.order(i);
      if (sign > 0) {
        holders[order].add(strip);
      } else {
        holders[order].removeValue(strip);
      }
      if (missing[order] > 0) {
        stale.add(order);
      }
    }
  }

  void recount() {
    while (!stale.isEmpty()) {
      int order = stale.removeLast();
      cap -= capOf[order];
      compl -= complOf[order];
      capOf[order] = leftOver(order, mostFreeBeside(order, NOWHERE));
      complOf[order] = missing[order] > 0 && coveredSegments[order] > 0 ? 1 : 0;
      cap += capOf[order];
      compl += complOf[order];
    }
  }

  /** What {@code compl} gains when rolls of the order go into a gap. */
  public long costOfCovering(int strip, int gap, int order) {
    Pile pile = piles[strip];
    int last = pile.segments() - 1;
    if (last < 0 || (gap >= last && pile.segmentOrder(last) == order)) {
      return 0;
    }
    int covered = gap > last ? pile.segmentOrder(last) : order;
    return missing[covered] > 0 && complOf[covered] == 0
        ? warehouse.weights().price(Term.COMPL)
        : 0;
  }

  /** What {@code cap} gains for the strip's other orders when this one takes some of its room. */
  public long costOfCrowding(int strip, int order, int kg) {
    Pile pile = piles[strip];
    long cost = 0;
    for (int i = 0; i < pile.orders(); i++) {
      if (pile.order(i) != order) {
        cost += costOfRoom(strip, pile.order(i), kg);
      }
    }
    return cost;
  }

  /** What {@code cap} gains for an order that stands in the strip once that has taken more kg. */
  public long costOfRoom(int strip, int order, int kg) {
    if (missing[order] == 0) {
      return 0;
    }
    int free = Math.max(piles[strip].freeKg() - kg, mostFreeBeside(order, strip));
    return (leftOver(order, free) - capOf[order]) * warehouse.weights().price(Term.CAP);
  }

  private int mostFreeBeside(int order, int strip) {
    int most = NOWHERE;
    for (int i = 0; i < holders[order].size(); i++) {
      int holder = holders[order].get(i);
      most = holder == strip ? most : Math.max(most, piles[holder].freeKg());
    }
    return most;
  }

  private int leftOver(int order, int freeKg) {
    return missing[order] == 0 || freeKg == NOWHERE
        ? 0
        : (int) Math.max(0, missing[order] - (long) freeKg * missing[order] / missingKg[order]);
  }
}
