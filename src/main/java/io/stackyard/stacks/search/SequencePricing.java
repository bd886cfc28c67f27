package io.stackyard.stacks.search;

import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.search.DirectedPieces.Piece;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The pricing problem of a product under the set P: the cheapest sequence of {@link
 * DirectedPieces}, each of which may follow the one before it. It is a depth-first search, bounded
 * by a {@link SequenceTable}.
 *
 * <p>Where that takes too long, it settles for the table's bound, and for a pattern that may take a
 * cell twice. The master's rows rule such a pattern out of any whole solution.
 */
final class SequencePricing implements PricingProblem {
  private static final int MOST_STEPS = 300_000;

  /** Deeper searches would rarely end, and would need too large a stack. */
  private static final int MOST_DEPTH = 200;

  private final Decomposition decomposition;
  private final Instance instance;
  private final int product;
  private final int need;
  private final int allPins;
  private final SequenceTable table;
  private final Piece[] pieces;

  /** Their sum names a set of pieces, whatever its order. */
  private final long[] hashes;

  SequencePricing(Decomposition decomposition, int product, List<Piece> all) {
    this.decomposition = decomposition;
    this.product = product;
    instance = decomposition.instance;
    need = instance.day.need(product);
    allPins = (1 << instance.pins(product).length) - 1;
    table = new SequenceTable(decomposition, product, all);
    pieces = table.pieces;
    hashes = new SplittableRandom(0).longs(pieces.length).toArray();
  }

  @Override
  public int members() {
    return 1;
  }

  @Override
  public double price(Prices prices, double ceiling, List<Pattern> found) {
    Search search = new Search(prices, ceiling);
    search.extend(0, Day.NONE, need, allPins, 0, 0);
    if (search.stepsLeft > 0) {
      Optional.ofNullable(search.cheapest).ifPresent(found::add);
      return search.best;
    }
    return search.settle(ceiling, found);
  }

  @Override
  public void exclude(Prices prices, double limit, BitSet excluded) {
    table.exclude(prices, limit, excluded);
  }

  private final class Search {
    private record Visit(long hash, int zone) {}

    private final Prices prices;
    private final double[] ahead;
    private final int[] path = new int[MOST_DEPTH];
    private final Set<Visit> seen = new HashSet<>();
    private int stepsLeft = MOST_STEPS;
    private double best;
    private @Nullable Pattern cheapest;

    Search(Prices prices, double ceiling) {
      this.prices = prices;
      ahead = table.pricesAhead(prices);
      best = ceiling;
    }

    void extend(int depth, int zone, int left, int pins, double price, long hash) {
      if (price + SequenceTable.stop(prices, left, pins) < best) {
        best = price + SequenceTable.stop(prices, left, pins);
        cheapest = pattern(Arrays.stream(path, 0, depth), left);
      }
      stepsLeft = depth == MOST_DEPTH ? 0 : stepsLeft - pieces.length;
      int first = bestNext(zone, left, pins);
      for (int i = -1; first >= 0 && i < pieces.length && stepsLeft > 0; i++) {
        int k = i < 0 ? first : i;
        Piece piece = pieces[k];
        if (piece.beforeLast() < left
            && price + table.through(prices, ahead, k, left, pins) < best - Tolerances.TIE
            && table.mayFollow(zone, piece)
            && isFree(piece, depth)
            && seen.add(new Visit(hash + hashes[k], piece.exit()))) {
          path[depth] = k;
          extend(
              depth + 1,
              piece.exit(),
              Math.max(0, left - piece.room()),
              pins ^ piece.pins(),
              price + prices.ofItem[table.itemOf[k]],
              hash + hashes[k]);
        }
      }
    }

    /** The piece that the table would take next, or -1 if it would take none. */
    private int bestNext(int zone, int left, int pins) {
      double least = SequenceTable.stop(prices, left, pins);
      int chosen = -1;
      for (int k = 0; k < pieces.length && pieces[k].beforeLast() < left; k++) {
        double total = table.through(prices, ahead, k, left, pins);
        if (total < least && table.mayFollow(zone, pieces[k])) {
          least = total;
          chosen = k;
        }
      }
      return chosen;
    }

    /** Pieces slide in an even stretch, so there only their lengths count. */
    private boolean isFree(Piece piece, int depth) {
      int stretch = instance.stretchOf[piece.start()];
      int spare = instance.length(stretch) - (piece.end() - piece.start());
      for (int i = 0; i < depth; i++) {
        Piece other = pieces[path[i]];
        if (instance.stretchOf[other.start()] == stretch) {
          spare -= other.end() - other.start();
          boolean overlap = other.start() < piece.end() && piece.start() < other.end();
          if (instance.isEven(stretch) ? spare < 0 : overlap) {
            return false;
          }
        }
      }
      return true;
    }

    /** Returns the table's bound. Lists the best pattern so far, or else the table's own. */
    double settle(double ceiling, List<Pattern> found) {
      IntStream.Builder taken = IntStream.builder();
      int left = need;
      int pins = allPins;
      double price = 0;
      for (int k = bestNext(Day.NONE, left, pins);
          k >= 0;
          k = bestNext(pieces[k].exit(), left, pins)) {
        taken.add(k);
        price += prices.ofItem[table.itemOf[k]];
        left = Math.max(0, left - pieces[k].room());
        pins ^= pieces[k].pins();
      }
      price += SequenceTable.stop(prices, left, pins);
      if (price < ceiling) {
        found.add(cheapest != null ? cheapest : pattern(taken.build(), left));
      }
      return Math.min(price, ceiling);
    }

    private Pattern pattern(IntStream taken, int left) {
      return decomposition.pattern(product, taken.map(k -> table.itemOf[k]).toArray(), left, 0);
    }
  }
}
