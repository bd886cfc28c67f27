package io.stackyard.rolls.search;

import static io.stackyard.rolls.model.Weights.ONE;

import io.stackyard.rolls.model.Order;
import io.stackyard.rolls.model.Strip;
import io.stackyard.rolls.model.Term;
import io.stackyard.rolls.model.Warehouse;
import io.stackyard.rolls.model.Weights;
import java.util.Arrays;

/**
 * The rolls of one strip during a search, and the six terms of E that depend on them alone. A
 * <i>run</i> is a stretch of neighbours of one order. Gap {@code g} lies just behind run {@code g},
 * so gap {@link #runs()} is the front. Runs and counts are as of the last {@link Yard#rating()}.
 */
public final class Pile {
  private static final int FIRST_ROOM = 8;

  private final Warehouse warehouse;
  private final Strip strip;
  private int[] rolls = new int[FIRST_ROOM];
  private int height;
  private int freeKg;

  private int runs;
  private int[] runOrder = new int[FIRST_ROOM];
  private int[] runDay = new int[FIRST_ROOM];
  private int[] runStart = new int[FIRST_ROOM + 1];
  private int orders;
  private int[] distinctOrders = new int[FIRST_ROOM];
  private int earliestDay = Integer.MAX_VALUE;
  private final long[] counts = new long[Term.values().length];

  Pile(Warehouse warehouse, Strip strip) {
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

  public int runs() {
    return runs;
  }

  /** The position of a gap, which is also the first position of the run in front of it. */
  public int position(int gap) {
    return runStart[gap];
  }

  public int runOrder(int run) {
    return runOrder[run];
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
      runOrder = Arrays.copyOf(runOrder, room);
      runDay = Arrays.copyOf(runDay, room);
      runStart = Arrays.copyOf(runStart, room + 1);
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
    findRuns();
    counts[Term.DATE.ordinal()] = ONE * date();
    counts[Term.ORDER.ordinal()] = ONE * (orders + Math.max(0, runs - 1));
    counts[Term.SHIP.ordinal()] = ship();
    counts[Term.EMPTY.ordinal()] = height == 0 ? 0 : ONE;
    counts[Term.SMALL.ordinal()] = ONE * small();
    counts[Term.DISTR.ordinal()] = ONE * orders;
  }

  private void findRuns() {
    runs = 0;
    orders = 0;
    earliestDay = Integer.MAX_VALUE;
    int last = -1;
    for (int position = 0; position < height; position++) {
      int order = warehouse.order(rolls[position]);
      if (order != last) {
        last = order;
        runOrder[runs] = order;
        runDay[runs] = warehouse.dayOfOrder(order);
        earliestDay = Math.min(earliestDay, runDay[runs]);
        runStart[runs++] = position;
        if (!holds(order)) {
          distinctOrders[orders++] = order;
        }
      }
    }
    runStart[runs] = height;
  }

  private long date() {
    long pairs = 0;
    for (int run = 1; run < runs; run++) {
      pairs += (long) length(run) * earlierBehind(run, runDay[run]);
    }
    return pairs;
  }

  private long ship() {
    long detours = 0;
    for (int run = 0; run < runs; run++) {
      detours += (long) length(run) * strip.detour(warehouse.orders().get(runOrder[run]));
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
    Weights weights = warehouse.weights();
    return (long) weights.of(Term.SHIP) * strip.detour(order)
        + (small == strip.small() ? 0 : weights.price(Term.SMALL));
  }

  /** What an order adds to {@code order}, {@code distr} and {@code empty} in any gap. */
  public long costOfEntering(int order) {
    Weights weights = warehouse.weights();
    if (holds(order)) {
      return 0;
    }
    return weights.price(Term.DISTR)
        + weights.price(Term.ORDER)
        + (runs == 0 ? weights.price(Term.EMPTY) : 0);
  }

  /** What rolls of one order add to {@code date} and {@code order} by the choice of gap. */
  public long costOfGap(int gap, int order, int count) {
    int day = warehouse.dayOfOrder(order);
    long pairs = (long) count * (earlierBehind(gap, day) + laterInFront(gap, day));
    int changes =
        (gap > 0 && runOrder[gap - 1] != order ? 1 : 0)
            + (gap < runs && runOrder[gap] != order ? 1 : 0)
            - (gap > 0 && gap < runs ? 1 : 0);
    Weights weights = warehouse.weights();
    return pairs * weights.price(Term.DATE) + changes * weights.price(Term.ORDER);
  }

  private int earlierBehind(int gap, int day) {
    int earlier = 0;
    for (int run = 0; run < gap; run++) {
      earlier += runDay[run] < day ? length(run) : 0;
    }
    return earlier;
  }

  private int laterInFront(int gap, int day) {
    int later = 0;
    for (int run = gap; run < runs; run++) {
      later += runDay[run] > day ? length(run) : 0;
    }
    return later;
  }

  private int length(int run) {
    return runStart[run + 1] - runStart[run];
  }
}
