package io.stackyard.stacks.search;

/**
 * Covers one product's columns with pieces at the least price: a knapsack over intervals.
 *
 * <p>First the columns are paid for at a rate instead of being required. That leaves a shortest
 * path, which bounds what the rest of any cover costs. Then one walk along the slots extends the
 * {@link Labels} that this bound does not rule out.
 */
final class Cover {
  static final double NEVER = Double.POSITIVE_INFINITY;

  private static final int MOST_LABELS = 200_000;
  private static final long MOST_STEPS = 5_000_000;
  private static final int SMALL = 200_000;

  final Pieces pieces = new Pieces();
  private final Labels labels = new Labels();

  private double[] rest = new double[0];
  private int[] step = new int[0];
  private int[] chosen = new int[0];
  private int chosenCount;
  private int need;
  private double unplacedPrice;
  private double best;
  private boolean found;
  private double lowerBound;
  private double relaxedPrice;
  private long relaxedRoom;

  /**
   * Finds the cheapest cover that costs less than the ceiling. On an offer too large for that, it
   * finds a good one, and {@link #lowerBound} is less than its price.
   *
   * @param perUnplaced the price of each column left over, or {@link #NEVER}
   * @return whether there is one
   */
  boolean solve(int columns, double perUnplaced, double ceiling) {
    need = columns;
    unplacedPrice = perUnplaced;
    best = ceiling;
    found = false;
    if (rest.length <= pieces.slots) {
      rest = new double[2 * pieces.slots + 1];
      step = new int[rest.length];
      chosen = new int[rest.length];
    }
    double rate = bestRate();
    lowerBound = rate * need + rest[0];
    if (lowerBound >= best - Tolerances.TIE || walk(rate)) {
      lowerBound = best;
    }
    return found;
  }

  double price() {
    return best;
  }

  /** No cover costs less, and it is at most the ceiling. */
  double lowerBound() {
    return lowerBound;
  }

  int size() {
    return chosenCount;
  }

  /** The index in {@link #pieces} of a chosen piece. They are in the order of their slots. */
  int piece(int index) {
    return chosen[index];
  }

  /** Looks for the rate at which the relaxed cover just holds the columns, and ends on it. */
  private double bestRate() {
    double rate = Math.min(1, unplacedPrice);
    relax(rate);
    if (rest[0] == NEVER) {
      return rate;
    }
    double lowPrice = relaxedPrice;
    long lowRoom = relaxedRoom;
    for (double factor = 1.2; relaxedRoom < need; factor *= factor) {
      if (rate >= unplacedPrice || rate > 1e9) {
        return rate;
      }
      lowPrice = relaxedPrice;
      lowRoom = relaxedRoom;
      rate = Math.min(rate * factor, unplacedPrice);
      relax(rate);
    }
    double highPrice = relaxedPrice;
    long highRoom = relaxedRoom;
    if (lowRoom >= need) {
      rate = 0;
      relax(rate);
      lowPrice = relaxedPrice;
      lowRoom = relaxedRoom;
    }
    int rounds = (long) pieces.count * need < SMALL ? 2 : 12;
    for (int round = 0; round < rounds && lowRoom < need; round++) {
      rate =
          Math.max(
              0, Math.min(unplacedPrice, (highPrice - lowPrice) / (double) (highRoom - lowRoom)));
      relax(rate);
      if (relaxedRoom == lowRoom || relaxedRoom == highRoom) {
        break;
      } else if (relaxedRoom < need) {
        lowPrice = relaxedPrice;
        lowRoom = relaxedRoom;
      } else {
        highPrice = relaxedPrice;
        highRoom = relaxedRoom;
      }
    }
    return rate;
  }

  private void relax(double rate) {
    rest[pieces.slots] = 0;
    for (int slot = pieces.slots - 1; slot >= 0; slot--) {
      double least = pieces.required[slot] ? NEVER : rest[slot + 1];
      int by = Labels.NONE;
      for (int k = pieces.firstAt[slot]; k < pieces.firstAt[slot + 1]; k++) {
        double net = pieces.price[k] - rate * pieces.room[k] + rest[pieces.end[k]];
        if (net < least) {
          least = net;
          by = k;
        }
      }
      rest[slot] = least;
      step[slot] = by;
    }
    if (rest[0] < NEVER) {
      followRelaxed();
    }
  }

  /** Adds up the relaxed cover, and keeps the best start of it as a real one. */
  private void followRelaxed() {
    relaxedPrice = 0;
    relaxedRoom = 0;
    int keptUpTo = improves(0, 0, 0) ? 0 : -1;
    for (int slot = 0; slot < pieces.slots; slot = after(slot)) {
      if (step[slot] != Labels.NONE) {
        relaxedPrice += pieces.price[step[slot]];
        relaxedRoom += pieces.room[step[slot]];
        keptUpTo = improves(after(slot), relaxedRoom, relaxedPrice) ? after(slot) : keptUpTo;
      }
    }
    if (keptUpTo >= 0) {
      chosenCount = 0;
      for (int slot = 0; slot < keptUpTo; slot = after(slot)) {
        if (step[slot] != Labels.NONE) {
          chosen[chosenCount++] = step[slot];
        }
      }
    }
  }

  private int after(int slot) {
    return step[slot] == Labels.NONE ? slot + 1 : pieces.end[step[slot]];
  }

  /** Whether a cover that stops before this slot is the best so far, which it then becomes. */
  private boolean improves(int slot, long room, double price) {
    double total = room >= need ? price : price + unplacedPrice * (double) (need - room);
    if (slot <= pieces.lastRequired || total >= best - Tolerances.TIE) {
      return false;
    }
    best = total;
    found = true;
    return true;
  }

  /** Returns whether the walk was completed. */
  private boolean walk(double rate) {
    labels.clear(pieces.slots);
    labels.add(0, 0, 0, Labels.NONE, Labels.NONE);
    long steps = 0;
    for (int slot = 0; slot < pieces.slots; slot++) {
      labels.arriveAt(slot);
      double leastBefore = dropHopeless(rate, rest[slot]);
      for (int k = pieces.firstAt[slot]; k < pieces.firstAt[slot + 1]; k++) {
        if (leastBefore + pieces.price[k] - rate * pieces.room[k] + rest[pieces.end[k]] < best) {
          extendBy(k, rate);
          steps += labels.frontSize;
          if (steps > MOST_STEPS || labels.count > MOST_LABELS) {
            return false;
          }
        }
      }
      labels.frontSize = pieces.required[slot] ? 0 : labels.frontSize;
    }
    return true;
  }

  /** Returns the least that a label of the front costs, with its missing columns at the rate. */
  private double dropHopeless(double rate, double ahead) {
    double least = NEVER;
    int kept = 0;
    for (int i = 0; i < labels.frontSize; i++) {
      int label = labels.front[i];
      double behind = labels.price[label] + rate * (need - labels.room[label]);
      if (behind + ahead < best - Tolerances.TIE) {
        labels.front[kept++] = label;
        least = behind < least ? behind : least;
      }
    }
    labels.frontSize = kept;
    return least;
  }

  private void extendBy(int piece, double rate) {
    int end = pieces.end[piece];
    for (int i = 0; i < labels.frontSize; i++) {
      int from = labels.front[i];
      int room = Math.min(need, labels.room[from] + pieces.room[piece]);
      double price = labels.price[from] + pieces.price[piece];
      if (price + rate * (need - room) + rest[end] < best - Tolerances.TIE) {
        int label = labels.add(end, room, price, piece, from);
        if (improves(end, room, price)) {
          keep(label);
        }
      }
      if (room == need) {
        return;
      }
    }
  }

  private void keep(int last) {
    chosenCount = 0;
    for (int label = last; labels.piece[label] != Labels.NONE; label = labels.parent[label]) {
      chosenCount++;
    }
    int index = chosenCount;
    for (int label = last; index > 0; label = labels.parent[label]) {
      chosen[--index] = labels.piece[label];
    }
  }
}
