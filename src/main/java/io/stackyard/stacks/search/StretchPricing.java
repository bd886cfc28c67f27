package io.stackyard.stacks.search;

import io.stackyard.stacks.model.Day;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The pricing problem of a set of equal stretches. It cuts one of them into pieces and remnants, by
 * a shortest path whose state is the position, and whether the cell before it is free.
 */
final class StretchPricing implements PricingProblem {
  /** For each cell of a wanted piece, so that a tie goes to cutting it. */
  private static final double BONUS = 1.5;

  private final Decomposition decomposition;
  private final Instance instance;
  private final int problem;
  private final List<Integer> stretches;
  private final int first;
  private final int length;

  /** In the order of their starts. The item of cut k is {@code remnantItem + 1 + k}. */
  private final List<PieceTypes.Cut> cuts;

  private final int remnantItem;

  StretchPricing(Decomposition decomposition, int problem, List<Integer> stretches) {
    this.decomposition = decomposition;
    this.instance = decomposition.instance;
    this.problem = problem;
    this.stretches = stretches;
    first = instance.stretchStart[stretches.get(0)];
    length = instance.stretchStart[stretches.get(0) + 1] - first;
    cuts = new ArrayList<>(decomposition.types.cuts(stretches.get(0)));
    cuts.sort(Comparator.comparingInt(PieceTypes.Cut::start));
    remnantItem = decomposition.add(problem, Decomposition.REMNANT, stretches.get(0), 0, 0);
    for (PieceTypes.Cut cut : cuts) {
      decomposition.add(
          problem,
          cut.type(),
          stretches.get(0),
          cut.end() - cut.start(),
          -decomposition.types.leastLoss(cut.type()));
    }
  }

  @Override
  public int members() {
    return stretches.size();
  }

  /** The least price up to each position, by whether the cell before it is in a piece or free. */
  private record Paths(
      double[] afterPiece, double[] afterFree, int[] lastCut, boolean[] freeGoesOn) {
    double upTo(int at) {
      return Math.min(afterPiece[at], afterFree[at]);
    }
  }

  @Override
  public double price(Prices prices, double ceiling, List<Pattern> found) {
    Paths paths = paths(prices.ofItem);
    if (paths.upTo(length) < ceiling) {
      found.add(pattern(traceBack(paths)));
    }
    return Math.min(paths.upTo(length), ceiling);
  }

  /**
   * A cheap pattern with no more pieces of each type than are wanted, or null if it finds none.
   * Whenever the cheapest has one too many, that type is barred from there on.
   */
  @Nullable Pattern within(int[] wanted, Prices prices) {
    double[] ofItem = prices.ofItem.clone();
    for (int k = 0; k < cuts.size(); k++) {
      PieceTypes.Cut cut = cuts.get(k);
      ofItem[remnantItem + 1 + k] +=
          wanted[cut.type()] > 0 ? -BONUS * (cut.end() - cut.start()) : Cover.NEVER;
    }
    for (Paths paths = paths(ofItem); paths.upTo(length) < Cover.NEVER; paths = paths(ofItem)) {
      List<Integer> chosen = traceBack(paths);
      int surplus = firstSurplus(chosen, wanted.clone());
      if (surplus == cuts.size()) {
        return pattern(chosen);
      }
      for (int k = surplus; k < cuts.size(); k++) {
        if (cuts.get(k).type() == cuts.get(surplus).type()) {
          ofItem[remnantItem + 1 + k] = Cover.NEVER;
        }
      }
    }
    return null;
  }

  private int firstSurplus(List<Integer> chosen, int[] left) {
    for (int k : chosen) {
      if (--left[cuts.get(k).type()] < 0) {
        return k;
      }
    }
    return cuts.size();
  }

  private Paths paths(double[] prices) {
    double[] afterPiece = new double[length + 1];
    double[] afterFree = new double[length + 1];
    Paths paths = new Paths(afterPiece, afterFree, new int[length + 1], new boolean[length + 1]);
    Arrays.fill(afterPiece, Cover.NEVER);
    afterPiece[0] = decomposition.goal.weigh(instance.room(first, first + length));
    afterFree[0] = Cover.NEVER;
    int k = 0;
    for (int at = 0; at < length; at++) {
      int cell = first + at;
      double goingOn = afterFree[at] - decomposition.goal.weigh(instance.topBefore[cell]);
      double starting = afterPiece[at] + prices[remnantItem];
      paths.freeGoesOn[at + 1] = goingOn <= starting;
      afterFree[at + 1] = Math.min(goingOn, starting) + priceIfFree(cell);
      double here = paths.upTo(at);
      for (; k < cuts.size() && cuts.get(k).start() == cell; k++) {
        int end = cuts.get(k).end() - first;
        if (here + prices[remnantItem + 1 + k] < afterPiece[end] - Tolerances.TIE) {
          afterPiece[end] = here + prices[remnantItem + 1 + k];
          paths.lastCut[end] = k;
        }
      }
    }
    return paths;
  }

  private double priceIfFree(int cell) {
    return instance.pinnedTo[cell] == Day.NONE
        ? -decomposition.goal.weigh(instance.capacity[cell])
        : Cover.NEVER;
  }

  /** Walks the stretch backwards, to meet the paths from its start at each cut. */
  @Override
  public void exclude(Prices prices, double limit, BitSet excluded) {
    Paths paths = paths(prices.ofItem);
    double[] restAfterPiece = new double[length + 1];
    double restAfterFree = 0;
    int k = cuts.size() - 1;
    for (int at = length - 1; at >= 0; at--) {
      int cell = first + at;
      double byCut = Cover.NEVER;
      for (; k >= 0 && cuts.get(k).start() == cell; k--) {
        double rest =
            prices.ofItem[remnantItem + 1 + k] + restAfterPiece[cuts.get(k).end() - first];
        byCut = Math.min(byCut, rest);
        if (paths.upTo(at) + rest > limit) {
          excluded.set(remnantItem + 1 + k);
        }
      }
      double free = restAfterFree + priceIfFree(cell);
      restAfterPiece[at] = Math.min(byCut, free + prices.ofItem[remnantItem]);
      restAfterFree = Math.min(byCut, free - decomposition.goal.weigh(instance.topBefore[cell]));
    }
  }

  private List<Integer> traceBack(Paths paths) {
    List<Integer> chosen = new ArrayList<>();
    for (int at = length; at > 0; ) {
      if (paths.afterFree[at] <= paths.afterPiece[at]) {
        while (paths.freeGoesOn[at]) {
          at--;
        }
        if (--at == 0) {
          break;
        }
      }
      chosen.add(paths.lastCut[at]);
      at = cuts.get(paths.lastCut[at]).start() - first;
    }
    Collections.reverse(chosen);
    return chosen;
  }

  /** The stretch left whole, and a single piece of each type: patterns that give prices a scale. */
  List<Pattern> simplePatterns() {
    if (Arrays.stream(instance.pinnedTo, first, first + length).anyMatch(p -> p != Day.NONE)) {
      return List.of();
    }
    Map<Integer, Pattern> cheapest = new LinkedHashMap<>();
    cheapest.put(Decomposition.REMNANT, pattern(List.of()));
    for (int k = 0; k < cuts.size(); k++) {
      cheapest.merge(cuts.get(k).type(), pattern(List.of(k)), (a, b) -> b.cost < a.cost ? b : a);
    }
    return List.copyOf(cheapest.values());
  }

  private Pattern pattern(List<Integer> chosen) {
    int[] items = new int[2 * chosen.size() + 1];
    int count = 0;
    long lost = instance.room(first, first + length);
    int cell = first;
    for (int i = 0; i <= chosen.size(); i++) {
      int next = i < chosen.size() ? cuts.get(chosen.get(i)).start() : first + length;
      if (next > cell) {
        items[count++] = remnantItem;
        lost -= instance.room(cell, next);
      }
      if (i < chosen.size()) {
        items[count++] = remnantItem + 1 + chosen.get(i);
        cell = cuts.get(chosen.get(i)).end();
      }
    }
    return decomposition.pattern(problem, Arrays.copyOf(items, count), 0, lost);
  }

  /**
   * Spreads whole numbers of each cut over the stretches. A piece goes right behind another where
   * it can, since that spoils the fewest tops.
   */
  List<PieceTypes.Cut> place(double[] usage) {
    List<PieceTypes.Cut> placed = new ArrayList<>();
    int[] usedUpTo = new int[stretches.size()];
    for (int k = 0; k < cuts.size(); k++) {
      PieceTypes.Cut cut = cuts.get(k);
      // Each stretch gives a cut once at most, whatever a program that has lost its accuracy says.
      long wanted = Math.min(usedUpTo.length, Math.round(usage[remnantItem + 1 + k]));
      for (long copies = wanted; copies > 0; copies--) {
        int member = -1;
        for (int m = 0; m < usedUpTo.length; m++) {
          if (usedUpTo[m] <= cut.start() - first
              && (member < 0 || usedUpTo[m] > usedUpTo[member])) {
            member = m;
          }
        }
        if (member >= 0) {
          usedUpTo[member] = cut.end() - first;
          int shift = instance.stretchStart[stretches.get(member)] - first;
          placed.add(new PieceTypes.Cut(cut.start() + shift, cut.end() + shift, cut.type()));
        }
      }
    }
    return placed;
  }
}
