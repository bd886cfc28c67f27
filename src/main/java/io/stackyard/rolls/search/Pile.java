package io.stackyard.rolls.search;

import static io.stackyard.rolls.model.TermWeights.ONE;

import io.stackyard.rolls.model.Order;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.Strip;
import io.stackyard.rolls.model.Term;
import io.stackyard.rolls.model.TermWeights;
import java.util.Arrays;

/**
 * The rolls of one strip during a search, and the six terms of E that depend on them alone. A
 * <i>segment</i> is a stretch of neighbours of one order. Gap {@code g} lies just behind segment
 * {@code g}, so gap {@link #segments()} is the front. Segments and counts are as of the last {@link
 * Yard#rating()}.
 */
public final class Pile {
  private static final int FIRST_ROOM = 8;

  private final RollWarehouse warehouse;
  private final Strip strip;
  private int[] rolls = new int[FIRST_ROOM];
  private int height;
  private int freeKg;

  private int segments;
  private int[] segmentOrder = new int[FIRST_ROOM];
  private int[] segmentDay = new int[FIRST_ROOM];
  private int[] segmentStart = new int[FIRST_ROOM + 1];
  private int orders;
  private int[] distinctOrders = new int[FIRST_ROOM];
  private int earliestDay = Integer.MAX_VALUE;
  private final long[] counts = new long[Term.values().length];

  Pile(RollWarehouse warehouse, Strip strip) {
    this.warehouse = warehouse;
    this.strip = strip;
    this.freeKg = strip.capacityKg();
  }

  public int height() {
    return height;
  }

  /** Position 0 is the back. */
  public int roll(int position) {
    return rolls[position];
  }

  public int front() {
    return rolls[height - 1];
  }

  public int freeKg() {
    return freeKg;
  }

  public int segments() {
    return segments;
  }

  /** The position of a gap, which is also the first position of the segment in front of it. */
  public int position(int gap) {
    return segmentStart[gap];
  }

  public int segmentOrder(int segment) {
    return segmentOrder[segment];
  }

  /** The earliest shipping day here. A later roll would block. */
  public int earliestDay() {
    return earliestDay;
  }

  public boolean holds(int order) {
    for (int i = 0; i < orders; i++) {
      if (distinctOrders[i] == order) {
        return true;
      }
    }
    return false;
  }

  public void copyInto(int[] target, int offset) {
    System.arraycopy(rolls, 0, target, offset, height);
  }

  int orders() {
    return orders;
  }

  int order(int index) {
    return distinctOrders[index];
  }

  long[] counts() {
    return counts;
  }

  void insert(int position, int[] source, int from, int count) {
    if (height + count > rolls.length) {
      int room = 2 * (height + count);
      rolls = Arrays.copyOf(rolls, room);
      segmentOrder = Arrays.copyOf(segmentOrder, room);
      segmentDay = Arrays.copyOf(segmentDay, room);
      segmentStart = Arrays.copyOf(segmentStart, room + 1);
      distinctOrders = Arrays.copyOf(distinctOrders, room);
    }
    System.arraycopy(rolls, position, rolls, position + count, height - position);
    for (int i = 0; i < count; i++) {
      rolls[position + i] = source[from + i];
      freeKg -= warehouse.kg(source[from + i]);
    }
    height += count;
  }

  void remove(int position, int count) {
    for (int i = 0; i < count; i++) {
      freeKg += warehouse.kg(rolls[position + i]);
    }
    height -= count;
    System.arraycopy(rolls, position + count, rolls, position, height - position);
  }

  void recount() {
    findSegments();
    counts[Term.DATE.ordinal()] = ONE * date();
    counts[Term.ORDER.ordinal()] = ONE * (orders + Math.max(0, segments - 1));
    counts[Term.SHIP.ordinal()] = ship();
    counts[Term.EMPTY.ordinal()] = height == 0 ? 0 : ONE;
    counts[Term.SMALL.ordinal()] = ONE * small();
    counts[Term.DISTR.ordinal()] = ONE * orders;
  }

  private void findSegments() {
    segments = 0;
    orders = 0;
    earliestDay = Integer.MAX_VALUE;
    int last = -1;
    for (int position = 0; position < height; position++) {
      int order = warehouse.order(rolls[position]);
      if (order != last) {
        last = order;
        segmentOrder[segments] = order;
        segmentDay[segments] = warehouse.dayOfOrder(order);
        earliestDay = Math.min(earliestDay, segmentDay[segments]);
        segmentStart[segments++] = position;
        if (!holds(order)) {
          distinctOrders[orders++] = order;
        }
      }
    }
    segmentStart[segments] = height;
  }

  private long date() {
    long pairs = 0;
    for (int segment = 1; segment < segments; segment++) {
      pairs += (long) length(segment) * earlierBehind(segment, segmentDay[segment]);
    }
    return pairs;
  }

  private long ship() {
    long detours = 0;
    for (int segment = 0; segment < segments; segment++) {
      detours +=
          (long) length(segment) * strip.detour(warehouse.orders().get(segmentOrder[segment]));
    }
    return detours;
  }

  private int small() {
    int misfits = 0;
    for (int position = 0; position < height; position++) {
      misfits += warehouse.small(rolls[position]) == strip.small() ? 0 : 1;
    }
    return misfits;
  }

  /** What a roll adds to {@code ship} and {@code small}, wherever in the strip it stands. */
  public long costOfStanding(Order order, boolean small) {
    TermWeights weights = warehouse.weights();
    return (long) weights.of(Term.SHIP) * strip.detour(order)
        + (small == strip.small() ? 0 : weights.price(Term.SMALL));
  }

  /** What an order adds to {@code order}, {@code distr} and {@code empty} in any gap. */
  public long costOfEntering(int order) {
    TermWeights weights = warehouse.weights();
    if (holds(order)) {
      return 0;
    }
    return weights.price(Term.DISTR)
        + weights.price(Term.ORDER)
        + (segments == 0 ? weights.price(Term.EMPTY) : 0);
  }

  /** What rolls of one order add to {@code date} and {@code order} by the choice of gap. */
  public long costOfGap(int gap, int order, int count) {
    int day = warehouse.dayOfOrder(order);
    long pairs = (long) count * (earlierBehind(gap, day) + laterInFront(gap, day));
    int changes =
        (gap > 0 && segmentOrder[gap - 1] != order ? 1 : 0)
            + (gap < segments && segmentOrder[gap] != order ? 1 : 0)
            - (gap > 0 && gap < segments ? 1 : 0);
    TermWeights weights = warehouse.weights();
    return pairs * weights.price(Term.DATE) + changes * weights.price(Term.ORDER);
  }

  private int earlierBehind(int gap, int day) {
    int earlier = 0;
    for (int segment = 0; segment < gap; segment++) {
      earlier += segmentDay[segment] < day ? length(segment) : 0;
    }
    return earlier;
  }

  private int laterInFront(int gap, int day) {
    int later = 0;
    for (int segment = gap; segment < segments; segment++) {
      later += segmentDay[segment] > day ? length(segment) : 0;
    }
    return later;
  }

  private int length(int segment) {
    return segmentStart[segment + 1] - segmentStart[segment];
  }
}
