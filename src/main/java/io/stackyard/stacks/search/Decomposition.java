package io.stackyard.stacks.search;

import io.stackyard.solver.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A day as a trade in pieces: products take them, runs give them, and each type must be given as
 * often as it is taken. The order of stacks is ignored, so every valid plan has a counterpart here
 * that costs no more.
 *
 * <p>A taker pays the least that a piece of its type loses, and the giver only the rest. So prices
 * start near their final values.
 */
final class Market {
  /** The type of an item that stands for a free stretch of a run. */
  static final int FREE = -1;

  private static final int MOST_ROWS = 1800;
  private static final long MOST_INTERVALS = 150_000;
  private static final long MOST_OFFERS = 600_000;

  /**
   * What a pattern is made of: a type that a product takes, or a cut or free stretch of a run.
   *
   * @param run one in which it lies
   */
  record Item(int party, int type, int run, double cost) {}

  final Floor floor;
  final Goal goal;
  final PieceTypes types;
  final List<Item> items = new ArrayList<>();

  /** The products, in their order, and then the givers. */
  final List<Party> parties = new ArrayList<>();

  final List<Giver> givers = new ArrayList<>();

  /** Returns null if the day is too large for a proof, or the budget is spent. */
  static @Nullable Market of(Floor floor, Goal goal, Budget budget) {
    if (intervals(floor) > MOST_INTERVALS) {
      return null;
    }
    PieceTypes types = new PieceTypes(floor);
    List<Offers> offers = new ArrayList<>();
    long offered = 0;
    for (int product = 0; product < floor.products(); product++) {
      offers.add(new Offers(floor, types, product));
      offered += offers.get(product).all.size();
      if (offered > MOST_OFFERS || product + types.count() > MOST_ROWS || budget.spent()) {
        return null;
      }
    }
    Market market = new Market(floor, goal, types, offers);
    return market.rows() > MOST_ROWS ? null : market;
  }

  /** At least as many as there are places for a piece. */
  private static long intervals(Floor floor) {
    long[] longest = new long[floor.runs()];
    for (int product = 0; product < floor.products(); product++) {
      int[] ground = floor.fit(product).ground;
      int need = floor.day.need(product);
      for (int cell = 0; cell < floor.cells; cell++) {
        long length = ground[cell] == 0 ? 0 : need / ground[cell] + 2L;
        longest[floor.runOf[cell]] = Math.max(longest[floor.runOf[cell]], length);
      }
    }
    long intervals = 0;
    for (int run = 0; run < longest.length; run++) {
      long length = (long) floor.runStart[run + 1] - floor.runStart[run];
      intervals += length * Math.min(length, longest[run]);
    }
    return intervals;
  }

  private Market(Floor floor, Goal goal, PieceTypes types, List<Offers> offers) {
    this.floor = floor;
    this.goal = goal;
    this.types = types;
    for (int product = 0; product < floor.products(); product++) {
      parties.add(new Taker(this, product, offers.get(product)));
    }
    Map<List<Integer>, List<Integer>> equalRuns = new LinkedHashMap<>();
    for (int run = 0; run < floor.runs(); run++) {
      equalRuns.computeIfAbsent(shape(run), unseen -> new ArrayList<>()).add(run);
    }
    for (List<Integer> runs : equalRuns.values()) {
      givers.add(new Giver(this, parties.size(), runs));
      parties.add(givers.get(givers.size() - 1));
    }
  }

  private List<Integer> shape(int run) {
    int first = floor.runStart[run];
    List<Integer> shape = new ArrayList<>(List.of(floor.runStart[run + 1] - first));
    for (int cell = first; cell < floor.runStart[run + 1]; cell++) {
      Collections.addAll(shape, floor.capacity[cell], floor.topBefore[cell], floor.pinnedTo[cell]);
    }
    for (PieceTypes.Cut cut : types.cuts(run)) {
      Collections.addAll(shape, cut.start() - first, cut.end() - first, cut.type());
    }
    return shape;
  }

  /** The rows of its {@link Master} before any branch. */
  int rows() {
    return parties.size() + types.count() + 1;
  }

  int add(int party, int type, int run, long cost) {
    items.add(new Item(party, type, run, goal.weigh(cost)));
    return items.size() - 1;
  }

  boolean isTaker(int party) {
    return party < floor.products();
  }

  Pattern pattern(int party, int[] chosen, int unplaced, long roomLost) {
    double cost = goal.isCost() ? (double) roomLost : unplaced;
    for (int item : chosen) {
      cost += items.get(item).cost;
    }
    return new Pattern(party, chosen, unplaced, cost);
  }

  /** The plan that whole numbers of each item stand for, or null if it has no valid order. */
  int @Nullable [][] plan(double[] usage) {
    Map<Integer, Deque<PieceTypes.Cut>> given = new HashMap<>();
    for (Giver giver : givers) {
      for (PieceTypes.Cut cut : giver.place(usage)) {
        given.computeIfAbsent(cut.type(), unseen -> new ArrayDeque<>()).add(cut);
      }
    }
    List<BitSet> cells = Stream.generate(BitSet::new).limit(floor.products()).toList();
    for (int k = 0; k < items.size() && isTaker(items.get(k).party); k++) {
      for (long copies = Math.round(usage[k]); copies > 0; copies--) {
        Deque<PieceTypes.Cut> left = given.get(items.get(k).type);
        if (left == null || left.isEmpty()) {
          return null;
        }
        PieceTypes.Cut cut = left.remove();
        cells.get(items.get(k).party).set(cut.start(), cut.end());
      }
    }
    int[][] choice = new int[floor.products()][];
    for (int product = 0; product < choice.length; product++) {
      int[] stacks = Sequencer.order(floor, product, cells.get(product).stream().toArray());
      if (stacks == null) {
        return null;
      }
      choice[product] = stacks;
    }
    return choice;
  }
}
