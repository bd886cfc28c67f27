package io.stackyard.lanes.formulation;

/** What one product does in one class, period by period. It never changes once made. */
public final class ClassPath {
  public static final int STORE = 0;
  public static final int RESERVE = 1;
  public static final int RETRIEVE = 2;

  /** The pallets in its lanes between storing and retrieving, with the extra ones that it keeps. */
  public static final int PEAK = 3;

  /** The pallets left after retrieving, without extra ones. */
  public static final int LEFT = 4;

  public static final int KINDS = 5;

  private final int[] amounts;
  private final boolean idle;

  /** Takes over an array with the three kinds of move, and fills in the stock that follows. */
  public ClassPath(int[] amounts, int opening, boolean keepsExtra) {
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
  public static int at(int t, int kind) {
    return t * KINDS + kind;
  }

  public int amount(int place) {
    return amounts[place];
  }

  public int store(int t) {
    return amounts[at(t, STORE)];
  }

  public int reserve(int t) {
    return amounts[at(t, RESERVE)];
  }

  public int retrieve(int t) {
    return amounts[at(t, RETRIEVE)];
  }

  public int peak(int t) {
    return amounts[at(t, PEAK)];
  }

  public int left(int t) {
    return amounts[at(t, LEFT)];
  }

  /** Whether no pallet enters or leaves. */
  public boolean idle() {
    return idle;
  }
}
