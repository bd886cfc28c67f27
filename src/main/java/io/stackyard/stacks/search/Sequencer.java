package io.stackyard.stacks.search;

import io.stackyard.stacks.model.Day;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Puts a product's cells in an order of filling. Stretch by stretch from the open stack is best.
 * Pins and successors may rule that order out, and then others are tried.
 */
final class Sequencer {
  private static final int MOST_TRIES = 3000;

  private final Instance instance;
  private final Day day;
  private final int product;
  private final Instance.Fit fit;
  private final int[] order;

  /** The cells that have no place in the order yet. */
  private final BitSet rest = new BitSet();

  private final long tolerated;
  private int tries;

  private Sequencer(Instance instance, int product, int[] cells) {
    this.instance = instance;
    this.day = instance.day;
    this.product = product;
    fit = instance.fit(product);
    order = stretchByStretch(cells);
    long left = day.need(product);
    for (int i = 0; i < order.length; i++) {
      left -= instance.takes(product, before(i), instance.cellOf[order[i]]);
    }
    tolerated = Math.max(0, left);
  }

  /**
   * A valid sequence of stacks that places as much as the cells can hold, or null if none is found.
   * It leaves out cells that are not needed.
   *
   * @param cells in rising order
   */
  static int @Nullable [] order(Instance instance, int product, int[] cells) {
    Sequencer sequencer = new Sequencer(instance, product, cells);
    int length = sequencer.validStart();
    if (length < 0) {
      length = sequencer.search(cells);
    }
    return length < 0 ? null : Arrays.copyOf(sequencer.order, length);
  }

  private int[] stretchByStretch(int[] cells) {
    int at = -1;
    for (int anchor : instance.anchors(product)) {
      int index = Arrays.binarySearch(cells, anchor);
      if (index >= 0
          && (at < 0
              || instance.anchorTop(product, anchor) > instance.anchorTop(product, cells[at]))) {
        at = index;
      }
    }
    int[] stacks = new int[cells.length];
    int count = 0;
    int last = at;
    if (at >= 0) {
      int direction = joined(cells, at, at + 1) ? 1 : -1;
      stacks[count++] = instance.stack[cells[at]];
      while (joined(cells, last, last + direction)) {
        last += direction;
        stacks[count++] = instance.stack[cells[last]];
      }
    }
    for (int i = 0; i < cells.length; i++) {
      if (i < Math.min(at, last) || i > Math.max(at, last)) {
        stacks[count++] = instance.stack[cells[i]];
      }
    }
    return stacks;
  }

  private boolean joined(int[] cells, int a, int b) {
    return b >= 0
        && b < cells.length
        && Math.abs(cells[a] - cells[b]) == 1
        && instance.stretchOf[cells[a]] == instance.stretchOf[cells[b]];
  }

  private int before(int index) {
    return index == 0 ? day.start(product) : order[index - 1];
  }

  /** How many stacks the present order fills, or -1 if it breaks a rule. */
  private int validStart() {
    int left = day.need(product);
    int pins = instance.pins(product).length;
    int length = 0;
    for (; length < order.length && left > 0; length++) {
      int cell = instance.cellOf[order[length]];
      if (!mayFollow(length, cell)) {
        return -1;
      }
      left -= instance.takes(product, before(length), cell);
      pins -= pinsAt(length);
    }
    return pins == 0 ? length : -1;
  }

  private int search(int[] cells) {
    long inAll = 0;
    for (int cell : cells) {
      inAll += fit.ground[cell] + topWithRest(cell - 1, cell);
      rest.set(cell);
    }
    return permute(0, day.need(product), instance.pins(product).length, inAll);
  }

  /**
   * Backtracks over the orders, contiguous steps first, and gives up on one that loses more tops
   * than the product can spare.
   *
   * @param inRest what the stacks from {@code length} on hold, with all the tops between them
   */
  private int permute(int length, int left, int pins, long inRest) {
    if (left <= 0 || length == order.length) {
      return pins == 0 && left <= tolerated ? length : -1;
    }
    int previous = before(length);
    for (int pass = 0; pass < 2; pass++) {
      for (int i = length; i < order.length && tries < MOST_TRIES; i++) {
        int cell = instance.cellOf[order[i]];
        if (instance.contiguous(previous, cell) != (pass == 0) || !mayFollow(length, cell)) {
          continue;
        }
        int stillLeft = left - instance.takes(product, previous, cell);
        int below = topWithRest(cell - 1, cell);
        int above = topWithRest(cell + 1, cell + 1);
        long inOthers = inRest - fit.ground[cell] - below - above;
        if (stillLeft - inOthers - Math.max(below, above) <= tolerated) {
          tries++;
          swap(length, i);
          rest.clear(cell);
          int found = permute(length + 1, stillLeft, pins - pinsAt(length), inOthers);
          if (found >= 0) {
            return found;
          }
          rest.set(cell);
          swap(length, i);
        }
      }
    }
    return -1;
  }

  private int topWithRest(int neighbour, int behindTop) {
    return neighbour >= 0 && rest.get(neighbour) ? fit.topBefore[behindTop] : 0;
  }

  private boolean mayFollow(int index, int cell) {
    return index == 0
        ? instance.zones.mayStart(product, instance.zones.of(cell))
        : instance.zones.allow(instance.cellOf[order[index - 1]], cell);
  }

  private int pinsAt(int index) {
    return day.pinnedTo(order[index]) == product ? 1 : 0;
  }

  private void swap(int a, int b) {
    int stack = order[a];
    order[a] = order[b];
    order[b] = stack;
  }
}
