package io.stackyard.stacks.search;

import io.stackyard.stacks.model.Day;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * A day's set P, between zones. A zone is a set of cells that may follow each other, and that P
 * does not tell apart: under rules by position, a block or a department. Without P there is one.
 */
final class Zones {
  private final int[] zoneOf;
  private final int[][] after;
  private final BitSet[] first;
  private final BitSet[] reachable;

  Zones(Day day, int[] stack, int[] cellOf) {
    zoneOf = new int[stack.length];
    List<BitSet> rows = rows(day, stack, cellOf);
    Map<BitSet, Integer> distinct = new HashMap<>();
    BitSet[] heldBy = new BitSet[stack.length];
    Arrays.setAll(heldBy, cell -> new BitSet());
    for (BitSet row : rows) {
      int index = distinct.size();
      if (distinct.putIfAbsent(row, index) == null) {
        row.stream().forEach(cell -> heldBy[cell].set(index));
      }
    }
    Map<List<BitSet>, Integer> known = new HashMap<>();

    List<BitSet> examples = new ArrayList<>();
    for (int cell = 0; cell < stack.length; cell++) {
      Integer same = known.putIfAbsent(List.of(rows.get(cell), heldBy[cell]), examples.size());
      zoneOf[cell] = same == null ? examples.size() : same;
      if (same == null) {
        examples.add(rows.get(cell));
      }
    }
    after = examples.stream().map(row -> zonesOf(row).stream().toArray()).toArray(int[][]::new);
    first = new BitSet[day.products()];
    reachable = new BitSet[day.products()];
    IdentityHashMap<BitSet, BitSet> byRow = new IdentityHashMap<>();
    for (int product = 0; product < first.length; product++) {
      first[product] = byRow.computeIfAbsent(rows.get(stack.length + product), this::zonesOf);
      reachable[product] = closure(first[product]);
    }
  }

  /** The cells that may follow each cell, with itself, and then each product's open stack. */
  private static List<BitSet> rows(Day day, int[] stack, int[] cellOf) {
    BitSet all = new BitSet();
    all.set(0, stack.length);
    IdentityHashMap<int[], BitSet> shared = new IdentityHashMap<>();
    List<BitSet> rows = new ArrayList<>();
    for (int i = 0; i < stack.length + day.products(); i++) {
      int from = i < stack.length ? stack[i] : day.start(i - stack.length);
      BitSet row =
          from == Day.NONE || !day.successors().restricted()
              ? all
              : shared.computeIfAbsent(day.successors().listedAfter(from), to -> cells(to, cellOf));
      if (i < stack.length && !row.get(i)) {
        row = (BitSet) row.clone();
        row.set(i);
      }
      rows.add(row);
    }
    return rows;
  }

  private static BitSet cells(int[] stacks, int[] cellOf) {
    BitSet cells = new BitSet();
    Arrays.stream(stacks).map(s -> cellOf[s]).filter(cell -> cell != Day.NONE).forEach(cells::set);
    return cells;
  }

  private BitSet zonesOf(BitSet cells) {
    BitSet zones = new BitSet();
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
      zones.set(zoneOf[cell]);
    }
    return zones;
  }

  private BitSet closure(BitSet start) {
    BitSet reached = (BitSet) start.clone();
    int[] queue = Arrays.copyOf(start.stream().toArray(), count());
    for (int head = 0, tail = start.cardinality(); head < tail && tail < count(); head++) {
      for (int next : after[queue[head]]) {
        if (!reached.get(next)) {
          reached.set(next);
          queue[tail++] = next;
        }
      }
    }
    return reached;
  }

  int count() {
    return after.length;
  }

  int of(int cell) {
    return zoneOf[cell];
  }

  /** The zones that may follow one, itself among them, in rising order. */
  int[] after(int zone) {
    return after[zone];
  }

  boolean allow(int fromCell, int toCell) {
    return Arrays.binarySearch(after[zoneOf[fromCell]], zoneOf[toCell]) >= 0;
  }

  /** Whether the product's first empty stack may lie in this zone. */
  boolean mayStart(int product, int zone) {
    return first[product].get(zone);
  }

  /** The zones on and beside a short random walk, which a sequence is likely to be able to join. */
  BitSet neighbourhood(int product, SplittableRandom random) {
    BitSet near = new BitSet();
    int[] next = first[product].stream().toArray();
    while (next.length > 0 && (near.isEmpty() || random.nextBoolean())) {
      next = after[next[random.nextInt(next.length)]];
      Arrays.stream(next).forEach(near::set);
    }
    return near;
  }

  boolean mayReach(int product, int cell) {
    return reachable[product].get(zoneOf[cell]);
  }
}
