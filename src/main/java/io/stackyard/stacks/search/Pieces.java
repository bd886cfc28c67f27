package io.stackyard.stacks.search;

import java.util.Arrays;

/**
 * The pieces on offer to one {@link Cover}. They lie along a row of slots, and two pieces that
 * share a slot exclude each other. The arrays are reused from one offer to the next.
 */
final class Pieces {
  int slots;
  int count;

  /** The first piece that starts at each slot, and then the number of pieces. */
  int[] firstAt = new int[64];

  /** Whether some piece must lie on a slot. */
  boolean[] required = new boolean[64];

  int lastRequired;

  /** The first slot after each piece. */
  int[] end = new int[64];

  int[] room = new int[64];
  double[] price = new double[64];

  /** The caller's own name for each piece. */
  int[] tag = new int[64];

  void clear() {
    slots = 0;
    count = 0;
    lastRequired = -1;
  }

  /** Opens the slot at which the next pieces start. */
  void nextSlot(boolean isRequired) {
    if (slots + 2 > firstAt.length) {
      firstAt = Arrays.copyOf(firstAt, 2 * firstAt.length);
      required = Arrays.copyOf(required, firstAt.length);
    }
    lastRequired = isRequired ? slots : lastRequired;
    required[slots] = isRequired;
    firstAt[++slots] = count;
  }

  void add(int span, int columns, double cost, int name) {
    if (count == end.length) {
      end = Arrays.copyOf(end, 2 * count);
      room = Arrays.copyOf(room, 2 * count);
      price = Arrays.copyOf(price, 2 * count);
      tag = Arrays.copyOf(tag, 2 * count);
    }
    end[count] = slots - 1 + span;
    room[count] = columns;
    price[count] = cost;
    tag[count] = name;
    firstAt[slots] = ++count;
  }
}
