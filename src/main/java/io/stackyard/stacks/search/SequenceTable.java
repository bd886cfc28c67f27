package io.stackyard.stacks.search;

import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.search.DirectedPieces.Piece;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The least price of the rest of one product's sequence, by the columns left, the pins left and the
 * last zone. It does not remember the cells taken, as in the q-routes of Christofides, Mingozzi and
 * Toth, so it gives lower bounds.
 */
final class SequenceTable {
  private final Zones zones;
  private final int product;
  private final int need;
  private final int pinSets;

  /** In rising order of the columns that must be left for them. */
  final Piece[] pieces;

  final int[] itemOf;

  SequenceTable(Decomposition decomposition, int product, List<Piece> all) {
    this.product = product;
    zones = decomposition.instance.zones;
    need = decomposition.instance.day.need(product);
    pinSets = 1 << decomposition.instance.pins(product).length;
    pieces = all.toArray(Piece[]::new);
    Arrays.sort(pieces, (a, b) -> Integer.compare(a.beforeLast(), b.beforeLast()));
    Map<Integer, Integer> byType = new HashMap<>();
    itemOf = new int[pieces.length];
    for (int k = 0; k < pieces.length; k++) {
      itemOf[k] =
          decomposition.itemOfProduct(product, pieces[k].type(), pieces[k].penalty(), byType);
    }
  }

  /** For each state, the least price of the rest of a sequence. */
  double[] pricesAhead(Prices prices) {
    double[] ahead = prices.states(state(need + 1, 0));
    double[] entering = new double[zones.count()];
    for (int left = 0; left < need; left++) {
      for (int pins = 0; pins < pinSets; pins++) {
        Arrays.fill(entering, Cover.NEVER);
        for (int k = 0; k < pieces.length && pieces[k].beforeLast() < left; k++) {
          int entry = pieces[k].entry();
          if (entry != Day.NONE) {
            entering[entry] = Math.min(entering[entry], through(prices, ahead, k, left, pins));
          }
        }
        for (int zone = 0; zone < entering.length; zone++) {
          double least = stop(prices, left, pins);
          for (int next : zones.after(zone)) {
            least = entering[next] < least ? entering[next] : least;
          }
          ahead[state(left, pins) + zone] = least;
        }
      }
    }
    return ahead;
  }

  /** As {@link PricingProblem#exclude}. */
  void exclude(Prices prices, double limit, BitSet excluded) {
    double[] ahead = pricesAhead(prices);
    double[] behind = new double[state(need + 1, 0)];
    Arrays.fill(behind, Cover.NEVER);
    double[] entering = new double[zones.count()];
    BitSet useful = new BitSet();
    for (int left = need; left > 0; left--) {
      for (int pins = 0; pins < pinSets; pins++) {
        spread(behind, state(left, pins), entering);
        for (int k = 0; k < pieces.length && pieces[k].beforeLast() < left; k++) {
          Piece piece = pieces[k];
          double sofar = piece.entry() == Day.NONE ? Cover.NEVER : entering[piece.entry()];
          if (left == need && pins == pinSets - 1 && mayFollow(Day.NONE, piece)) {
            sofar = 0;
          }
          if (sofar + through(prices, ahead, k, left, pins) <= limit) {
            useful.set(itemOf[k]);
            int next = next(piece, left, pins);
            behind[next] = Math.min(behind[next], sofar + prices.ofItem[itemOf[k]]);
          }
        }
      }
    }
    Arrays.stream(itemOf).filter(item -> !useful.get(item)).forEach(excluded::set);
  }

  /** The least price at which each zone can be entered, from the states that start at an index. */
  private void spread(double[] behind, int first, double[] entering) {
    Arrays.fill(entering, Cover.NEVER);
    for (int zone = 0; zone < entering.length; zone++) {
      if (behind[first + zone] < Cover.NEVER) {
        for (int next : zones.after(zone)) {
          entering[next] = Math.min(entering[next], behind[first + zone]);
        }
      }
    }
  }

  /** The least price from a state on, if piece k comes next. */
  double through(Prices prices, double[] ahead, int k, int left, int pins) {
    return (pieces[k].pins() & ~pins) != 0
        ? Cover.NEVER
        : prices.ofItem[itemOf[k]] + ahead[next(pieces[k], left, pins)];
  }

  /** The price of ending a sequence in this state. */
  static double stop(Prices prices, int left, int pins) {
    return pins != 0 ? Cover.NEVER : left == 0 ? 0 : left * prices.perUnplaced;
  }

  /** The zone is {@link Day#NONE} at the start of a sequence. */
  boolean mayFollow(int zone, Piece piece) {
    return zone == Day.NONE
        ? piece.entry() == Day.NONE || zones.mayStart(product, piece.entry())
        : Arrays.binarySearch(zones.after(zone), piece.entry()) >= 0;
  }

  private int next(Piece piece, int left, int pins) {
    return state(Math.max(0, left - piece.room()), pins ^ piece.pins()) + piece.exit();
  }

  /** The index of the state in the first zone. */
  private int state(int left, int pins) {
    return (left * pinSets + pins) * zones.count();
  }
}
