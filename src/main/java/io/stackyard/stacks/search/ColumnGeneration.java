package io.stackyard.stacks.search;

import io.stackyard.solver.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The pricing step of a {@link Master}, with the Lagrangian bound that each round of it gives. */
final class ColumnGeneration {
  /** Where no bound is needed, generation ends once all new patterns together gain less. */
  private static final double NEAR_ENOUGH = 0.5;

  private static final double LEAST_GAIN = 1e-3;

  private final Decomposition decomposition;
  private final Master master;
  private final Prices prices;

  /** Of the last round: each problem's least price, and the bound that they add up to. */
  private final double[] leastPrice;

  private double lastBound;
  private long rounds;

  ColumnGeneration(Decomposition decomposition, Master master) {
    this.master = master;
    this.decomposition = decomposition;
    prices = new Prices(decomposition.items.size());
    leastPrice = new double[decomposition.problems.size()];
  }

  long rounds() {
    return rounds;
  }

  /** Those of the last round. */
  Prices prices() {
    return prices;
  }

  /** Generates patterns until none is missing or the bound exceeds the cutoff, and returns it. */
  double solve(BitSet excluded, double cutoff, Budget budget) {
    double bound = Double.NEGATIVE_INFINITY;
    List<Pattern> found = new ArrayList<>();
    do {
      found.forEach(master::add);
      found.clear();
      Master.Duals duals = master.solve(budget);
      setPrices(duals, excluded);
      lastBound = lagrangianBound(duals, found, budget);
      bound = Math.max(bound, lastBound);
      rounds++;
    } while (!found.isEmpty()
        && bound <= cutoff
        && bound < master.objective() - Tolerances.CONVERGED);
    return bound;
  }

  /**
   * Comes near the optimum of a master with fixed patterns.
   *
   * @param open how many members of each pricing problem have none
   */
  void approach(int[] open, BitSet excluded, Budget budget) {
    List<Pattern> found = new ArrayList<>();
    double gain;
    do {
      found.forEach(master::add);
      found.clear();
      Master.Duals duals = master.solve(budget);
      setPrices(duals, excluded);
      gain = 0;
      for (int p = 0; p < open.length && !budget.spent(); p++) {
        if (open[p] > 0) {
          double ceiling = duals.ofProblem()[p] - LEAST_GAIN;
          gain += open[p] * (ceiling - decomposition.problems.get(p).price(prices, ceiling, found));
        }
      }
    } while (!found.isEmpty() && gain > NEAR_ENOUGH);
  }

  /** Reduced-cost fixing: adds each item whose use would lift the last bound over the cutoff. */
  BitSet exclude(BitSet excluded, double cutoff, Budget budget) {
    if (lastBound == Double.NEGATIVE_INFINITY) {
      return excluded;
    }
    BitSet more = (BitSet) excluded.clone();
    for (int p = 0; p < leastPrice.length && !budget.spent(); p++) {
      decomposition.problems.get(p).exclude(prices, leastPrice[p] + cutoff - lastBound, more);
    }
    decomposition.excludeUnmatched(more);
    return more;
  }

  /** Holds for any duals, however inexact. It lists the patterns that would improve the master. */
  private double lagrangianBound(Master.Duals duals, List<Pattern> found, Budget budget) {
    double bound = duals.ofUnplaced() * (double) decomposition.goal.mostUnplaced();
    double magnitude = -bound - duals.ofUnplaced();
    for (double dual : duals.ofType()) {
      magnitude -= dual;
    }
    for (int b = 0; b < duals.ofBranch().length; b++) {
      double limit = master.branches().get(b).rightHandSide();
      bound += duals.ofBranch()[b] * limit;
      magnitude -= duals.ofBranch()[b] * (1 + Math.abs(limit));
    }
    for (int p = 0; p < leastPrice.length; p++) {
      if (budget.spent()) {
        found.clear();
        return Double.NEGATIVE_INFINITY;
      }
      PricingProblem problem = decomposition.problems.get(p);
      double dual = duals.ofProblem()[p];
      // A pattern that the master has must not look new through its perturbation, or rounding.
      double ceiling = dual - 2 * Tolerances.PERTURBATION - 1e-10 * Math.abs(dual);
      leastPrice[p] = problem.price(prices, ceiling, found);
      bound += problem.members() * leastPrice[p];
      magnitude += problem.members() * Math.abs(leastPrice[p]);
    }
    bound -= Tolerances.ABSOLUTE_MARGIN + Tolerances.RELATIVE_MARGIN * magnitude;
    return Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
  }

  private void setPrices(Master.Duals duals, BitSet excluded) {
    Goal goal = decomposition.goal;
    prices.perUnplaced =
        !goal.isCost() ? 1 : goal.mostUnplaced() == 0 ? Cover.NEVER : -duals.ofUnplaced();
    double[] ofItem = prices.ofItem;
    Arrays.fill(ofItem, Cover.NEVER);
    for (int k = excluded.nextClearBit(0); k < ofItem.length; k = excluded.nextClearBit(k + 1)) {
      Decomposition.Item item = decomposition.items.get(k);
      double dual = item.type() == Decomposition.REMNANT ? 0 : duals.ofType()[item.type()];
      ofItem[k] = item.cost() + (decomposition.isProduct(item.problem()) ? -dual : dual);
    }
    for (int b = 0; b < duals.ofBranch().length; b++) {
      Branch branch = master.branches().get(b);
      if (duals.ofBranch()[b] != 0) {
        branch.count().charge(-duals.ofBranch()[b] * branch.sign(), ofItem);
      }
    }
  }
}
