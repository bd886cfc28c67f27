package io.stackyard.stacks.search;

import java.util.Arrays;

/**
 * For each of a product's {@link Pieces}, the price of the cheapest cover that holds it. One table
 * has the prices before each slot, and one those from it on, by the columns that they cover.
 */
final class CoverTable {
  /** Pieces times columns. A larger table would take longer than it saves. */
  private static final long MOST_WORK = 2_000_000;

  private double[] before = new double[0];
  private double[] after = new double[0];
  private int width;

  /** Returns false if the tables would be too large. */
  boolean fill(Pieces pieces, int need, double perUnplaced) {
    if ((pieces.count + pieces.slots + 1L) * (need + 1L) > MOST_WORK) {
      return false;
    }
    width = need + 1;
    int size = (pieces.slots + 1) * width;
    if (before.length < size) {
      before = new double[2 * size];
      after = new double[2 * size];
    }
    Arrays.fill(before, 0, size, Cover.NEVER);
    Arrays.fill(after, 0, size, Cover.NEVER);
    before[0] = 0;
    for (int columns = 0; columns <= need; columns++) {
      after[size - width + columns] = columns == 0 ? 0 : columns * perUnplaced;
    }
    for (int slot = 0; slot < pieces.slots; slot++) {
      int mirrored = pieces.slots - 1 - slot;
      if (!pieces.required[slot]) {
        extend(before, slot, slot + 1, 0, 0);
      }
      for (int k = pieces.firstAt[slot]; k < pieces.firstAt[slot + 1]; k++) {
        extend(before, slot, pieces.end[k], pieces.room[k], pieces.price[k]);
      }
      if (!pieces.required[mirrored]) {
        extend(after, mirrored + 1, mirrored, 0, 0);
      }
      for (int k = pieces.firstAt[mirrored]; k < pieces.firstAt[mirrored + 1]; k++) {
        extend(after, pieces.end[k], mirrored, pieces.room[k], pieces.price[k]);
      }
    }
    return true;
  }

  /** An entry is the least price of covering at least so many columns. */
  private void extend(double[] table, int fromSlot, int toSlot, int room, double price) {
    int from = fromSlot * width;
    int to = toSlot * width;
    for (int columns = 0; columns < width; columns++) {
      double total = table[from + Math.max(0, columns - room)] + price;
      table[to + columns] = Math.min(table[to + columns], total);
    }
  }

  /** Whether some cover with this piece, which starts at this slot, costs at most the limit. */
  boolean within(Pieces pieces, int slot, int piece, double limit) {
    int rest = width - 1 - pieces.room[piece];
    int from = slot * width;
    int to = pieces.end[piece] * width + rest;
    double left = limit - pieces.price[piece];
    for (int columns = 0; columns <= rest; columns++) {
      if (before[from + columns] + after[to - columns] <= left) {
        return true;
      }
    }
    return false;
  }
}
