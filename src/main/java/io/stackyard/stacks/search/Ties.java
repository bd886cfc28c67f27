package io.stackyard.stacks.search;

import io.stackyard.solver.Budget;
import io.stackyard.stacks.model.Day;
import java.util.Comparator;
import java.util.SplittableRandom;

/**
 * Looks among the plans of about a given plan's score for the one with the lowest second prices. It
 * anneals on both together, and so crosses worse plans to reach ties that are far apart.
 */
public final class Ties {
  private static final int ROUNDS = 4;

  private final Incumbent start;
  private final int loss;
  private final double weight;
  private final BestByCost seen = new BestByCost();

  private Ties(Day day, int[][] choice, TieBreak prices, int loss) {
    this.start = new Incumbent(new Instance(day), prices, choice);
    this.loss = loss;
    weight = prices.weight();
    seen.see(start.solution());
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
      new Annealing(from, random).wander(iterations / ROUNDS, budget, ties.seen::see);
    }
    return ties.best();
  }

  private int[][] best() {
    return seen.within(
        loss,
        Comparator.comparingDouble(
            value -> (double) value.cost() + weight * (double) value.ties()));
  }
}
