package io.stackyard.stacks.search;

import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Pair;
import io.stackyard.stacks.model.ProductRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A day's empty stacks as flat arrays. They are numbered along their stretches and then called
 * cells, so that contiguous stacks are consecutive cells.
 */
final class Instance {
  final Day day;
  final int cells;
  final int[] stack;
  final int[] cellOf;
  final int[] capacity;
  final int[] pinnedTo;
  final int[] stretchOf;

  /**
   * The top between a cell and the one before it; 0 at the start of a stretch, and past the end.
   */
  final int[] topBefore;

  /** The first cell of each stretch, and then the number of cells. */
  final int[] stretchStart;

  final Zones zones;
  final List<Fit> fits = new ArrayList<>();
  private final long[] roomUpTo;
  private final int[] fitOf;
  private final int[][] anchors;
  private final int[][] pins;
  private final boolean[] even;

  /** The cells as all products with the same rules see them. */
  static final class Fit {
    final int[] ground;
    final int[] topBefore;
    final int[] penalty;
    private final long[] roomUpTo;
    private final long[] penaltyUpTo;

    Fit(int cells) {
      ground = new int[cells];
      topBefore = new int[cells];
      penalty = new int[cells];
      roomUpTo = new long[cells + 1];
      penaltyUpTo = new long[cells + 1];
    }

    /** The columns that a piece holds. Its end is the first cell after it. */
    long room(int start, int end) {
      return start == end ? 0 : roomUpTo[end] - roomUpTo[start] - topBefore[start];
    }

    long penalty(int start, int end) {
      return penaltyUpTo[end] - penaltyUpTo[start];
    }

    /** Whether a piece would hold too little without either of its end cells. */
    boolean isMinimal(int start, int end, int need) {
      return room(start + 1, end) < need && room(start, end - 1) < need;
    }
  }

  Instance(Day day) {
    this.day = day;
    Layout layout = day.layout();
    List<int[]> stretches = layout.stretches(day::isEmpty);
    stack = stretches.stream().flatMapToInt(Arrays::stream).toArray();
    cells = stack.length;
    cellOf = new int[layout.size()];
    capacity = new int[cells];
    pinnedTo = new int[cells];
    stretchOf = new int[cells];
    roomUpTo = new long[cells + 1];
    topBefore = new int[cells + 1];
    stretchStart = new int[stretches.size() + 1];
    Arrays.fill(cellOf, Day.NONE);
    for (int stretch = 0; stretch < stretches.size(); stretch++) {
      stretchStart[stretch + 1] = stretchStart[stretch] + stretches.get(stretch).length;
      for (int cell = stretchStart[stretch]; cell < stretchStart[stretch + 1]; cell++) {
        cellOf[stack[cell]] = cell;
        capacity[cell] = layout.stack(stack[cell]).capacity();
        pinnedTo[cell] = day.pinnedTo(stack[cell]);
        stretchOf[cell] = stretch;
        topBefore[cell] =
            cell == stretchStart[stretch] ? 0 : layout.top(stack[cell - 1], stack[cell]);
        roomUpTo[cell + 1] = roomUpTo[cell] + capacity[cell] + topBefore[cell];
      }
    }
    zones = new Zones(day, stack, cellOf);
    fitOf = new int[day.products()];
    anchors = new int[day.products()][];
    pins = new int[day.products()][];
    Map<ProductRules, Integer> known = new HashMap<>();
    for (int product = 0; product < day.products(); product++) {
      Integer same = known.putIfAbsent(day.warehouse().rules(day.product(product)), fits.size());
      fitOf[product] = same == null ? fits.size() : same;
      if (same == null) {
        fits.add(newFit(product));
      }
      anchors[product] = findAnchors(product);
      pins[product] = day.pinned(product);
    }
    even = new boolean[stretches.size()];
    for (int stretch = 0; stretch < even.length; stretch++) {
      even[stretch] = findEven(stretchStart[stretch], stretchStart[stretch + 1]);
    }
  }

  private Fit newFit(int product) {
    Fit fit = new Fit(cells);
    for (int cell = 0; cell < cells; cell++) {
      fit.ground[cell] = day.ground(product, stack[cell]);
      fit.penalty[cell] = day.penalty(product, stack[cell]);
      if (topBefore[cell] > 0 && (zones.allow(cell - 1, cell) || zones.allow(cell, cell - 1))) {
        fit.topBefore[cell] = day.top(product, stack[cell - 1], stack[cell]);
      }
      fit.roomUpTo[cell + 1] = fit.roomUpTo[cell] + fit.ground[cell] + fit.topBefore[cell];
      fit.penaltyUpTo[cell + 1] = fit.penaltyUpTo[cell] + fit.penalty[cell];
    }
    return fit;
  }

  private int[] findAnchors(int product) {
    int open = day.start(product);
    int[] found = new int[0];
    for (Pair pair : open == Day.NONE ? List.<Pair>of() : day.layout().pairsAt(open)) {
      int next = pair.other(open);
      if (day.mayTake(product, next) && day.successors().allow(open, next)) {
        found = Arrays.copyOf(found, found.length + 1);
        found[found.length - 1] = cellOf[next];
      }
    }
    return found.length == 0 ? new int[] {Day.NONE} : found;
  }

  private boolean findEven(int start, int end) {
    boolean same = constant(capacity, start, end) && constant(topBefore, start + 1, end);
    same &= pinnedTo[start] == Day.NONE && constant(pinnedTo, start, end);
    for (int cell = start; cell < end; cell++) {
      same &= zones.of(cell) == zones.of(start);
    }
    for (Fit fit : fits) {
      same &= constant(fit.ground, start, end) && constant(fit.penalty, start, end);
      same &= constant(fit.topBefore, start + 1, end);
    }
    return same;
  }

  private static boolean constant(int[] values, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      if (values[i] != values[from]) {
        return false;
      }
    }
    return true;
  }

  int products() {
    return fitOf.length;
  }

  int stretches() {
    return even.length;
  }

  int length(int stretch) {
    return stretchStart[stretch + 1] - stretchStart[stretch];
  }

  /**
   * Whether all cells of a stretch are alike to every product, so that their order is immaterial.
   */
  boolean isEven(int stretch) {
    return even[stretch];
  }

  Fit fit(int product) {
    return fits.get(fitOf[product]);
  }

  int fitIndex(int product) {
    return fitOf[product];
  }

  /**
   * The one or two cells beside the product's open stack, or just {@link Day#NONE}. A sequence can
   * start at one of them, and so gain the top that it shares with the open stack.
   */
  int[] anchors(int product) {
    return anchors[product];
  }

  int anchorTop(int product, int anchor) {
    return anchor == Day.NONE ? 0 : day.top(product, day.start(product), stack[anchor]);
  }

  /** The empty stacks that are pinned to the product. */
  int[] pins(int product) {
    return pins[product];
  }

  boolean mayTake(int product, int cell) {
    return fit(product).ground[cell] > 0
        && (pinnedTo[cell] == Day.NONE || pinnedTo[cell] == product)
        && zones.mayReach(product, cell);
  }

  /** Whether a cell lies beside a stack, which may be {@link Day#NONE} or an open one. */
  boolean contiguous(int stackBefore, int cell) {
    int before = stackBefore == Day.NONE ? Day.NONE : cellOf[stackBefore];
    return before == Day.NONE
        ? day.layout().contiguous(stackBefore, stack[cell])
        : Math.abs(before - cell) == 1 && stretchOf[before] == stretchOf[cell];
  }

  /** As {@link Day#room}, for a cell that may follow the stack before it. */
  int takes(int product, int stackBefore, int cell) {
    Fit fit = fit(product);
    if (!contiguous(stackBefore, cell)) {
      return fit.ground[cell];
    }
    int before = cellOf[stackBefore];
    return fit.ground[cell]
        + (before == Day.NONE ? anchorTop(product, cell) : fit.topBefore[Math.max(before, cell)]);
  }

  /** What is available in a remnant. Its end is the first cell after it. */
  long room(int start, int end) {
    return roomUpTo[end] - roomUpTo[start] - topBefore[start];
  }

  /** The largest number that divides the cost of every plan. */
  long unit() {
    int unit = 0;
    for (int cell = 0; cell < cells; cell++) {
      unit = gcd(gcd(unit, capacity[cell]), topBefore[cell]);
      for (Fit fit : fits) {
        unit = gcd(unit, fit.penalty[cell]);
      }
    }
    return Math.max(1, unit);
  }

  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** The typical capacity of a stack, which sets the scale of noise and temperature. */
  double scale() {
    return Math.max(1, Arrays.stream(capacity).average().orElse(1));
  }
}
