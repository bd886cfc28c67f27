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
 * Equal runs in the {@link Market}. Its pricing problem cuts one of them into pieces and free
 * stretches: a shortest path whose state is the position, and whether the cell before it is free.
 */
final class Giver implements Party {
  private final Market market;
  private final Floor floor;
  private final int party;
  private final List<Integer> runs;
  private final int first;
  private final int length;

  /** In the order of their starts. The item of cut k is {@code freeItem + 1 + k}. */
  private final List<PieceTypes.Cut> cuts;

  private final int freeItem;

  Giver(Market market, int party, List<Integer> runs) {
    this.market = market;
    this.floor = market.floor;
    this.party = party;
    this.runs = runs;
    first = floor.runStart[runs.get(0)];
    length = floor.runStart[runs.get(0) + 1] - first;
    cuts = new ArrayList<>(market.types.cuts(runs.get(0)));
    cuts.sort(Comparator.comparingInt(PieceTypes.Cut::start));
    freeItem = market.add(party, Market.FREE, runs.get(0), 0);
    for (PieceTypes.Cut cut : cuts) {
      market.add(party, cut.type(), runs.get(0), -market.types.leastLoss(cut.type()));
    }
  }

  @Override
  public int members() {
    return runs.size();
  }

  @Override
  public double respond(
      double[] prices, double perUnplaced, double ceiling, Cover cover, List<Pattern> found) {
    double[] afterPiece = new double[length + 1];
    double[] afterFree = new double[length + 1];
    int[] lastCut = new int[length + 1];
    boolean[] freeGoesOn = new boolean[length + 1];
    Arrays.fill(afterPiece, Cover.NEVER);
    afterPiece[0] = market.goal.weigh(floor.room(first, first + length));
    afterFree[0] = Cover.NEVER;
    int k = 0;
    for (int at = 0; at < length; at++) {
      int cell = first + at;
      double goingOn = afterFree[at] - market.goal.weigh(floor.topBefore[cell]);
      double starting = afterPiece[at] + prices[freeItem];
      freeGoesOn[at + 1] = goingOn <= starting;
      afterFree[at + 1] =
          floor.pinnedTo[cell] == Day.NONE
              ? Math.min(goingOn, starting) - market.goal.weigh(floor.capacity[cell])
              : Cover.NEVER;
      double here = Math.min(afterPiece[at], afterFree[at]);
      for (; k < cuts.size() && cuts.get(k).start() == cell; k++) {
        int end = cuts.get(k).end() - first;
        if (here + prices[freeItem + 1 + k] < afterPiece[end] - 1e-9) {
          afterPiece[end] = here + prices[freeItem + 1 + k];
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

  /** The run left whole, and a single piece of each type: patterns that give prices a scale. */
  List<Pattern> simplePatterns() {
    if (Arrays.stream(floor.pinnedTo, first, first + length).anyMatch(p -> p != Day.NONE)) {
      return List.of();
    }
    Map<Integer, Pattern> cheapest = new LinkedHashMap<>();
    cheapest.put(Market.FREE, pattern(List.of()));
    for (int k = 0; k < cuts.size(); k++) {
      cheapest.merge(cuts.get(k).type(), pattern(List.of(k)), (a, b) -> b.cost < a.cost ? b : a);
    }
    return List.copyOf(cheapest.values());
  }

  private Pattern pattern(List<Integer> chosen) {
    int[] items = new int[2 * chosen.size() + 1];
    int count = 0;
    long lost = floor.room(first, first + length);
    int cell = first;
    for (int i = 0; i <= chosen.size(); i++) {
      int next = i < chosen.size() ? cuts.get(chosen.get(i)).start() : first + length;
      if (next > cell) {
        items[count++] = freeItem;
        lost -= floor.room(cell, next);
      }
      if (i < chosen.size()) {
        items[count++] = freeItem + 1 + chosen.get(i);
        cell = cuts.get(chosen.get(i)).end();
      }
    }
    return market.pattern(party, Arrays.copyOf(items, count), 0, lost);
  }

  /**
   * Spreads whole numbers of each cut over the runs. A piece goes right behind another where it
   * can, since that spoils the fewest tops.
   */
  List<PieceTypes.Cut> place(double[] usage) {
    List<PieceTypes.Cut> placed = new ArrayList<>();
    int[] usedUpTo = new int[runs.size()];
    for (int k = 0; k < cuts.size(); k++) {
      PieceTypes.Cut cut = cuts.get(k);
      for (long copies = Math.round(usage[freeItem + 1 + k]); copies > 0; copies--) {
        int member = -1;
        for (int m = 0; m < usedUpTo.length; m++) {
          if (usedUpTo[m] <= cut.start() - first
              && (member < 0 || usedUpTo[m] > usedUpTo[member])) {
            member = m;
          }
        }
        if (member >= 0) {
          usedUpTo[member] = cut.end() - first;
          int shift = floor.runStart[runs.get(member)] - first;
          placed.add(new PieceTypes.Cut(cut.start() + shift, cut.end() + shift, cut.type()));
        }
      }
    }
    return placed;
  }
}
