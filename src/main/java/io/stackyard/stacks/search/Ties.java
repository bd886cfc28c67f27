package io.stackyard.stacks.search;

import io.stackyard.solver.Budget;
import io.stackyard.stacks.model.Day;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * Looks among the plans of about a given plan's score for the one with the lowest second prices. It
 * anneals on both together, and so crosses worse plans to reach ties that are far apart.
 */
public final class Ties {
  private static final int ROUNDS = 4;

  private final Incumbent start;
  private final int loss;
  private final double weight;
  private final NavigableMap<Long, Found> byCost = new TreeMap<>();
  private long unplaced;

  private record Found(Value value, int[][] choice) {}

  private Ties(Day day, int[][] choice, TieBreak prices, int loss) {
    this.start = new Incumbent(new Instance(day), prices, choice);
    this.loss = loss;
    weight = prices.weight();
    unplaced = start.value().unplaced();
    see(start.solution());
  }

  /**
   * @param choice a valid one in the sense of {@link io.stackyard.stacks.model.Plans}
   * @param loss the score that may be given up, where the prices fall by more than that is worth
   * @param budget with a limit of iterations
   * @return a choice that places as many columns
   */
  public static int[][] cheapest(
      Day day, int[][] choice, TieBreak prices, int loss, Budget budget) {
    Ties ties = new Ties(day, choice, prices, loss);
    SplittableRandom random = new SplittableRandom(budget.limits().seed());
    long iterations = budget.limits().iterations().orElseThrow();
    for (int round = 0; round < ROUNDS; round++) {
      Incumbent from = new Incumbent(ties.start.instance(), prices, ties.best());
      new Annealing(from, random).wander(iterations / ROUNDS, budget, ties::see);
    }
    return ties.best();
  }

  private void see(Solution solution) {
    Value value = solution.value();
    if (value.unplaced() < unplaced) {
      unplaced = value.unplaced();
      byCost.clear();
    }
    Found known = byCost.get(value.cost());
    if (value.unplaced() == unplaced && (known == null || value.betterThan(known.value()))) {
      byCost.put(value.cost(), new Found(value, solution.choice()));
    }
  }

  private int[][] best() {
    return byCost.headMap(byCost.firstKey() + loss, true).values().stream()
        .min(
            Comparator.comparingDouble(
                found -> (double) found.value().cost() + weight * (double) found.value().ties()))
        .orElseThrow()
        .choice();
  }
}
