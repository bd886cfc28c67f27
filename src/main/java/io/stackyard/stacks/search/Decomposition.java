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
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A day's Dantzig-Wolfe decomposition: the pricing problems of the {@link Master}, and the items
 * that their patterns consist of. Every valid plan has a counterpart here that costs no more. The
 * order of pieces counts only under the set P.
 *
 * <p>A product's pattern bears the least room that a piece of its type loses, and a stretch's
 * pattern only the rest. So the duals start near their final values.
 */
final class Decomposition {
  /** The type of an item that stands for a remnant of a stretch. */
  static final int REMNANT = -1;

  private static final int MOST_ROWS = 1800;
  private static final long MOST_INTERVALS = 150_000;
  private static final long MOST_CANDIDATES = 600_000;

  /**
   * What a pattern is made of: a type that a product takes, or a piece or remnant of a stretch.
   *
   * @param stretch one in which it lies
   * @param cells the length of a piece that is cut from a stretch, and else 0
   */
  record Item(int problem, int type, int stretch, int cells, double cost) {}

  final Instance instance;
  final Goal goal;
  final PieceTypes types;
  final List<Item> items = new ArrayList<>();

  /** The products, in their order, and then the sets of equal stretches. */
  final List<PricingProblem> problems = new ArrayList<>();

  final List<StretchPricing> stretchProblems = new ArrayList<>();

  /** Returns null if the day is too large for a proof, or the budget is spent. */
  static @Nullable Decomposition of(Instance instance, Goal goal, Budget budget) {
    if (intervals(instance) > MOST_INTERVALS) {
      return null;
    }
    PieceTypes types = new PieceTypes(instance);
    List<Function<Decomposition, PricingProblem>> products = new ArrayList<>();
    long candidates = 0;
    for (int each = 0; each < instance.products(); each++) {
      int product = each;
      if (DirectedPieces.suit(instance, product)) {
        List<DirectedPieces.Piece> pieces = DirectedPieces.of(instance, types, product);
        products.add(whole -> new SequencePricing(whole, product, pieces));
        candidates += pieces.size();
      } else {
        CandidatePieces pieces = new CandidatePieces(instance, types, product);
        products.add(whole -> new ProductPricing(whole, product, pieces));
        candidates += pieces.all.size();
      }
      if (candidates > MOST_CANDIDATES || product + types.count() > MOST_ROWS || budget.spent()) {
        return null;
      }
    }
    Decomposition decomposition = new Decomposition(instance, goal, types, products);
    return decomposition.rows() > MOST_ROWS ? null : decomposition;
  }

  /** At least as many as there are places for a piece. */
  private static long intervals(Instance instance) {
    long[] longest = new long[instance.stretches()];
    for (int product = 0; product < instance.products(); product++) {
      int[] ground = instance.fit(product).ground;
      int need = instance.day.need(product);
      for (int cell = 0; cell < instance.cells; cell++) {
        long length = ground[cell] == 0 ? 0 : need / ground[cell] + 2L;
        longest[instance.stretchOf[cell]] = Math.max(longest[instance.stretchOf[cell]], length);
      }
    }
    long intervals = 0;
    for (int stretch = 0; stretch < longest.length; stretch++) {
      long length = instance.length(stretch);
      intervals += length * Math.min(length, longest[stretch]);
    }
    return intervals;
  }

  private Decomposition(
      Instance instance,
      Goal goal,
      PieceTypes types,
      List<Function<Decomposition, PricingProblem>> products) {
    this.instance = instance;
    this.goal = goal;
    this.types = types;
    products.forEach(product -> problems.add(product.apply(this)));
    Map<List<Integer>, List<Integer>> equalStretches = new LinkedHashMap<>();
    for (int stretch = 0; stretch < instance.stretches(); stretch++) {
      equalStretches.computeIfAbsent(shape(stretch), unseen -> new ArrayList<>()).add(stretch);
    }
    for (List<Integer> stretches : equalStretches.values()) {
      stretchProblems.add(new StretchPricing(this, problems.size(), stretches));
      problems.add(stretchProblems.get(stretchProblems.size() - 1));
    }
  }

  private List<Integer> shape(int stretch) {
    int first = instance.stretchStart[stretch];
    List<Integer> shape = new ArrayList<>(List.of(instance.stretchStart[stretch + 1] - first));
    for (int cell = first; cell < instance.stretchStart[stretch + 1]; cell++) {
      Collections.addAll(
          shape, instance.capacity[cell], instance.topBefore[cell], instance.pinnedTo[cell]);
    }
    for (PieceTypes.Cut cut : types.cuts(stretch)) {
      Collections.addAll(shape, cut.start() - first, cut.end() - first, cut.type());
    }
    return shape;
  }

  /** The rows of its {@link Master} before any branch. */
  int rows() {
    return problems.size() + types.count() + 1;
  }

  int add(int problem, int type, int stretch, int cells, long cost) {
    items.add(new Item(problem, type, stretch, cells, goal.weigh(cost)));
    return items.size() - 1;
  }

  /** A product's one item of a type, which is added unless it is among those known. */
  int itemOfProduct(int product, int type, long penalty, Map<Integer, Integer> known) {
    return known.computeIfAbsent(
        type,
        unseen -> add(product, type, types.stretch(type), 0, types.leastLoss(type) + penalty));
  }

  /** Also excludes the items of each type that no product can take, or no stretch can give. */
  void excludeUnmatched(BitSet excluded) {
    BitSet taken = new BitSet();
    BitSet given = new BitSet();
    for (int k = excluded.nextClearBit(0); k < items.size(); k = excluded.nextClearBit(k + 1)) {
      Item item = items.get(k);
      if (item.type != REMNANT) {
        (isProduct(item.problem) ? taken : given).set(item.type);
      }
    }
    taken.and(given);
    for (int k = excluded.nextClearBit(0); k < items.size(); k = excluded.nextClearBit(k + 1)) {
      if (items.get(k).type != REMNANT && !taken.get(items.get(k).type)) {
        excluded.set(k);
      }
    }
  }

  BitSet typesOf(BitSet chosen) {
    BitSet found = new BitSet();
    for (int k = chosen.nextSetBit(0); k >= 0; k = chosen.nextSetBit(k + 1)) {
      if (items.get(k).type != REMNANT) {
        found.set(items.get(k).type);
      }
    }
    return found;
  }

  boolean isProduct(int problem) {
    return problem < instance.products();
  }

  Pattern pattern(int problem, int[] chosen, int unplaced, long roomLost) {
    double cost = goal.isCost() ? (double) roomLost : unplaced;
    for (int item : chosen) {
      cost += items.get(item).cost;
    }
    return new Pattern(problem, chosen, unplaced, cost);
  }

  /**
   * The plan that the rounded numbers of each item stand for, or null if it has no valid order. A
   * piece that no stretch gives leaves its columns unplaced.
   */
  int @Nullable [][] plan(double[] usage) {
    Map<Integer, Deque<PieceTypes.Cut>> given = new HashMap<>();
    for (StretchPricing pricing : stretchProblems) {
      for (PieceTypes.Cut cut : pricing.place(usage)) {
        given.computeIfAbsent(cut.type(), unseen -> new ArrayDeque<>()).add(cut);
      }
    }
    List<BitSet> cells = Stream.generate(BitSet::new).limit(instance.products()).toList();
    for (int k = 0; k < items.size() && isProduct(items.get(k).problem); k++) {
      for (long copies = Math.min(instance.cells, Math.round(usage[k])); copies > 0; copies--) {
        Deque<PieceTypes.Cut> left = given.get(items.get(k).type);
        PieceTypes.Cut cut = left == null ? null : left.poll();
        if (cut != null) {
          cells.get(items.get(k).problem).set(cut.start(), cut.end());
        }
      }
    }
    int[][] choice = new int[instance.products()][];
    for (int product = 0; product < choice.length; product++) {
      int[] stacks = Sequencer.order(instance, product, cells.get(product).stream().toArray());
      if (stacks == null) {
        return null;
      }
      choice[product] = stacks;
    }
    return choice;
  }
}
