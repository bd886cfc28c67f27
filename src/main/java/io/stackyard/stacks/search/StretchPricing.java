package io.stackyard.stacks.search;

import io.stackyard.stacks.model.Day;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The pricing problem of a set of equal stretches. It cuts one of them into pieces and remnants, by
 * a shortest path whose state is the position, and whether the cell before it is free.
 */
final class StretchPricing implements PricingProblem {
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
    remnantItem = decomposition.add(problem, Decomposition.REMNANT, stretches.get(0), 0);
    for (PieceTypes.Cut cut : cuts) {
      decomposition.add(
          problem, cut.type(), stretches.get(0), -decomposition.types.leastLoss(cut.type()));
    }
  }

  @Override
  public int members() {
    return stretches.size();
  }

  @Override
  public double price(
      double[] prices, double perUnplaced, double ceiling, Cover cover, List<Pattern> found) {
    double[] afterPiece = new double[length + 1];
    double[] afterFree = new double[length + 1];
    int[] lastCut = new int[length + 1];
    boolean[] freeGoesOn = new boolean[length + 1];
    Arrays.fill(afterPiece, Cover.NEVER);
    afterPiece[0] = decomposition.goal.weigh(instance.room(first, first + length));
    afterFree[0] = Cover.NEVER;
    int k = 0;
    for (int at = 0; at < length; at++) {
      int cell = first + at;
      double goingOn = afterFree[at] - decomposition.goal.weigh(instance.topBefore[cell]);
      double starting = afterPiece[at] + prices[remnantItem];
      freeGoesOn[at + 1] = goingOn <= starting;
      afterFree[at + 1] =
          instance.pinnedTo[cell] == Day.NONE
              ? Math.min(goingOn, starting) - decomposition.goal.weigh(instance.capacity[cell])
              : Cover.NEVER;
      double here = Math.min(afterPiece[at], afterFree[at]);
      for (; k < cuts.size() && cuts.get(k).start() == cell; k++) {
        int end = cuts.get(k).end() - first;
        if (here + prices[remnantItem + 1 + k] < afterPiece[end] - 1e-9) {
          afterPiece[end] = here + prices[remnantItem + 1 + k];
          lastCut[end] = k;
        }
      }
    }
    double least = Math.min(afterPiece[length], afterFree[length]);
    if (least < ceiling) {
      found.add(pattern(traceBack(afterPiece, afterFree, lastCut, freeGoesOn)));
    }
    return Math.min(least, ceiling);
  }

  private List<Integer> traceBack(
      double[] afterPiece, double[] afterFree, int[] lastCut, boolean[] freeGoesOn) {
    List<Integer> chosen = new ArrayList<>();
    for (int at = length; at > 0; ) {
      if (afterFree[at] <= afterPiece[at]) {
        while (freeGoesOn[at]) {
          at--;
        }
        if (--at == 0) {
          break;
        }
      }
      chosen.add(lastCut[at]);
      at = cuts.get(lastCut[at]).start() - first;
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
      for (long copies = Math.round(usage[remnantItem + 1 + k]); copies > 0; copies--) {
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
