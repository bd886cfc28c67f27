package io.stackyard.rolls.search.retrieval;

import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.Strip;
import io.stackyard.rolls.search.IntList;
import io.stackyard.rolls.search.StateHash;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The stock while rolls are dug out, with a log to take steps back. A roll ships as soon as it may,
 * which never costs a relocation. Rolls that are not due all share the last day, {@link #never()}.
 */
final class Bay {
  static final int SHIPPED = -1;

  private final int never;
  private final int[] due;
  private final int[] kg;
  private final int[] capacity;
  private final int[][] rolls;

  /** By strip and height: the earliest day among the rolls below that height. */
  private final int[][] earliestBelow;

  private final int[] height;
  private final int[] freeKg;
  private final int[] earliest;
  private final int[] frontDue;
  private final int[] waiting;
  private final IntList log = new IntList();
  private int today;
  private int blocking;
  private int relocations;

  Bay(RollStock stock, LocalDate until) {
    RollWarehouse warehouse = stock.warehouse();
    never = (int) warehouse.dates().stream().filter(date -> !date.isAfter(until)).count();
    int all = warehouse.rolls().size();
    due = IntStream.range(0, all).map(roll -> Math.min(never, warehouse.day(roll))).toArray();
    kg = IntStream.range(0, all).map(warehouse::kg).toArray();
    capacity = warehouse.strips().stream().mapToInt(Strip::capacityKg).toArray();
    freeKg = capacity.clone();
    rolls = new int[capacity.length][0];
    earliestBelow = new int[capacity.length][];
    height = new int[capacity.length];
    earliest = new int[capacity.length];
    Arrays.fill(earliest, never);
    frontDue = earliest.clone();
    waiting = new int[never + 1];
    for (int strip = 0; strip < capacity.length; strip++) {
      earliestBelow[strip] = new int[] {never};
      for (int roll : stock.strips().get(strip)) {
        push(strip, roll);
        waiting[due[roll]]++;
      }
    }
    shipAll();
  }

  int strips() {
    return capacity.length;
  }

  int rolls() {
    return kg.length;
  }

  int kg(int roll) {
    return kg[roll];
  }

  int never() {
    return never;
  }

  /** The day of the rolls that may ship now. */
  int today() {
    return today;
  }

  boolean cleared() {
    return today == never;
  }

  int relocations() {
    return relocations;
  }

  /** How many rolls stand in front of an earlier one. */
  int blocking() {
    return blocking;
  }

  int height(int strip) {
    return height[strip];
  }

  int freeKg(int strip) {
    return freeKg[strip];
  }

  int roll(int strip, int position) {
    return rolls[strip][position];
  }

  int due(int strip, int position) {
    return due[rolls[strip][position]];
  }

  int frontDue(int strip) {
    return frontDue[strip];
  }

  int frontKg(int strip) {
    return kg[rolls[strip][height[strip] - 1]];
  }

  int earliest(int strip) {
    return earliest[strip];
  }

  int earliestBelow(int strip, int position) {
    return earliestBelow[strip][position];
  }

  boolean frontBlocks(int strip) {
    return frontDue[strip] > earliest[strip];
  }

  boolean canMove(int from, int to) {
    return from != to && height[from] > 0 && frontKg(from) <= freeKg[to];
  }

  /** The rolls in front of the strip's nearest earliest roll. */
  int cover(int strip) {
    int position = height[strip] - 1;
    while (due(strip, position) != earliest[strip]) {
      position--;
    }
    return height[strip] - 1 - position;
  }

  void relocate(int from, int to) {
    int roll = pop(from);
    push(to, roll);
    note(roll, from, to);
    relocations++;
    if (frontDue[from] == today) {
      shipAll();
    }
  }

  private void shipAll() {
    do {
      while (today < never && waiting[today] == 0) {
        today++;
      }
      for (int strip = 0; strip < capacity.length && today < never; strip++) {
        while (frontDue[strip] == today) {
          note(pop(strip), strip, SHIPPED);
          waiting[today]--;
        }
      }
    } while (today < never && waiting[today] == 0);
  }

  /** A point to which {@link #undoTo} can return. */
  int mark() {
    return log.size();
  }

  void undoTo(int mark) {
    while (log.size() > mark) {
      int to = log.removeLast();
      int from = log.removeLast();
      int roll = log.removeLast();
      if (to == SHIPPED) {
        today = due[roll];
        waiting[today]++;
      } else {
        pop(to);
        relocations--;
      }
      push(from, roll);
    }
  }

  /** The steps so far, each as three numbers: the roll, and the strips from and to. */
  int[] steps() {
    return log.toArray();
  }

  /** The same for stocks that differ only by swapping like rolls, or strips of one capacity. */
  long stateHash() {
    long sum = 0;
    for (int strip = 0; strip < capacity.length; strip++) {
      long hash = StateHash.extend(0, capacity[strip]);
      for (int position = 0; position < height[strip]; position++) {
        int roll = rolls[strip][position];
        hash = StateHash.extend(hash, (long) due[roll] << Integer.SIZE | kg[roll]);
      }
      sum += hash;
    }
    return sum;
  }

  private void note(int roll, int from, int to) {
    log.add(roll);
    log.add(from);
    log.add(to);
  }

  private void push(int strip, int roll) {
    int position = height[strip]++;
    if (position == rolls[strip].length) {
      rolls[strip] = Arrays.copyOf(rolls[strip], 2 * position + 4);
      earliestBelow[strip] = Arrays.copyOf(earliestBelow[strip], 2 * position + 5);
    }
    rolls[strip][position] = roll;
    freeKg[strip] -= kg[roll];
    frontDue[strip] = due[roll];
    blocking += due[roll] > earliest[strip] ? 1 : 0;
    earliest[strip] = Math.min(earliest[strip], due[roll]);
    earliestBelow[strip][position + 1] = earliest[strip];
  }

  private int pop(int strip) {
    int position = --height[strip];
    int roll = rolls[strip][position];
    freeKg[strip] += kg[roll];
    frontDue[strip] = position == 0 ? never : due(strip, position - 1);
    earliest[strip] = earliestBelow[strip][position];
    blocking -= due[roll] > earliest[strip] ? 1 : 0;
    return roll;
  }
}
