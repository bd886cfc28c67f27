package io.stackyard.stacks.search;

import java.util.Arrays;

/**
 * The partial covers of a {@link Cover}: each is a piece and the label that it extends. A label
 * waits until the walk has passed its piece, and then joins the front unless another beats it in
 * both room and price. So memory follows the number of useful labels, and not the quantities.
 */
final class Labels {
  static final int NONE = -1;

  int count;
  int[] room = new int[256];
  double[] price = new double[256];
  int[] piece = new int[256];
  int[] parent = new int[256];

  /** The labels that no other beats, in rising order of both room and price. */
  int[] front = new int[256];

  int frontSize;

  private int[] nextWaiting = new int[256];
  private int[] waitingAt = new int[0];

  void clear(int slots) {
    if (waitingAt.length <= slots) {
      waitingAt = new int[2 * slots + 1];
    }
    Arrays.fill(waitingAt, 0, slots + 1, NONE);
    count = 0;
    frontSize = 0;
  }

  int add(int slot, int columns, double cost, int lastPiece, int extended) {
    if (count == room.length) {
      room = Arrays.copyOf(room, 2 * count);
      price = Arrays.copyOf(price, 2 * count);
      piece = Arrays.copyOf(piece, 2 * count);
      parent = Arrays.copyOf(parent, 2 * count);
      front = Arrays.copyOf(front, 2 * count);
      nextWaiting = Arrays.copyOf(nextWaiting, 2 * count);
    }
    room[count] = columns;
    price[count] = cost;
    piece[count] = lastPiece;
    parent[count] = extended;
    nextWaiting[count] = waitingAt[slot];
    waitingAt[slot] = count;
    return count++;
  }

  /** Lets the labels that wait at this slot join the front. */
  void arriveAt(int slot) {
    for (int label = waitingAt[slot]; label != NONE; label = nextWaiting[label]) {
      int at = firstWithRoom(room[label]);
      if (at < frontSize && price[front[at]] <= price[label]) {
        continue;
      }
      int from = at;
      while (from > 0 && price[front[from - 1]] >= price[label]) {
        from--;
      }
      int to = at < frontSize && room[front[at]] == room[label] ? at + 1 : at;
      if (to != from + 1) {
        System.arraycopy(front, to, front, from + 1, frontSize - to);
        frontSize += from + 1 - to;
      }
      front[from] = label;
    }
  }

  private int firstWithRoom(int columns) {
    int low = 0;
    int high = frontSize;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (room[front[middle]] < columns) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
