package io.stackyard.lanes.search;

/** What one product does in one class, period by period. It never changes once made. */
final class ClassPath {
  static final int STORE = 0;
  static final int RESERVE = 1;
  static final int RETRIEVE = 2;

  /** The pallets in its lanes between storing and retrieving, with the extra ones that it keeps. */
  static final int PEAK = 3;

  /** The pallets left after retrieving, without extra ones. */
  static final int LEFT = 4;

  static final int KINDS = 5;

  private final int[] amounts;
  private final boolean idle;

  /** Takes over an array with the three kinds of move, and fills in the stock that follows. */
  ClassPath(int[] amounts, int opening, boolean keepsExtra) {
    this.amounts = amounts;
    int held = opening;
    int kept = 0;
    int moved = 0;
    for (int t = 0; t < amounts.length / KINDS; t++) {
      held += store(t);
      kept += keepsExtra ? reserve(t) : 0;
      amounts[at(t, PEAK)] = held + kept;
      held -= retrieve(t);
      amounts[at(t, LEFT)] = held;
      moved |= store(t) | reserve(t) | retrieve(t);
    }
    idle = moved == 0;
  }

  /** The place of an amount, here and in every array that describes or limits a path. */
  static int at(int t, int kind) {
    return t * KINDS + kind;
  }

  int amount(int place) {
    return amounts[place];
  }

  int store(int t) {
    return amounts[at(t, STORE)];
  }

  int reserve(int t) {
    return amounts[at(t, RESERVE)];
  }

  int retrieve(int t) {
    return amounts[at(t, RETRIEVE)];
  }

  int peak(int t) {
    return amounts[at(t, PEAK)];
  }

  int left(int t) {
    return amounts[at(t, LEFT)];
  }

  /** Whether no pallet enters or leaves. */
  boolean idle() {
    return idle;
  }
}
