package io.stackyard.stacks.search;

import io.stackyard.solver.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The master problem of a {@link Decomposition} at one node, solved by column generation. It is a
 * cutting-stock problem in which the products choose which pieces they ask for.
 *
 * <p>Pricing problem k is a product, with n(k) = 1, or a set of n(k) equal stretches. The variable
 * x(q) says how often its pattern q is used. That pattern costs c(q) in room and δ, leaves u(q)
 * columns unplaced, and holds a(t,q) pieces of type t: positive for a product that takes them, and
 * negative for a stretch that is cut into them.
 *
 * <pre>
 * minimise    Σ c(q) x(q)                                             duals
 * subject to  Σ x(q) over the patterns of k = n(k)   for each k       μ(k)
 *             Σ a(t,q) x(q) ≤ 0                      for each type    π(t) ≤ 0
 *             Σ u(q) x(q) ≤ the goal's limit                          ν ≤ 0
 *             Σ b(q) x(q) ≤ the branch's limit       for each branch  β ≤ 0
 *             x ≥ 0
 * </pre>
 *
 * <p>The pricing step finds, for each k, the pattern with the least price z(k) = c(q) − Σ π(t)
 * a(t,q) − ν u(q) − Σ β b(q), and adds it if z(k) is below μ(k). {@link ProductPricing} does so by
 * a knapsack, and {@link StretchPricing} by a shortest path. For any duals of the right sign, Σ
 * n(k) z(k) plus the duals times their limits is a lower bound: the Lagrangian bound.
 *
 * <p>The rows stand in the order above. Each has an artificial column at the cost big M, so the
 * program is always feasible.
 */
final class Master {
  private static final double PERTURBATION = 1e-5;

  /** A pivot on this many entries of the basis takes about as long as a move of the search. */
  private static final double ENTRIES_PER_MOVE = 30_000;

  private final Decomposition decomposition;
  private final Counts counts;
  private final Cover cover = new Cover();
  private final Simplex lp = new Simplex();
  private final SplittableRandom random = new SplittableRandom(0);
  private final int firstType;
  private final int unplacedRow;
  private final double bigM;
  private final double[] prices;
  private final List<Branch> branches = new ArrayList<>();

  /** The pattern of each column, which is null for a slack or an artificial one. */
  private final List<@Nullable Pattern> patterns = new ArrayList<>();

  private long rounds;

  /** What a node takes over from its parent: the useful patterns, and the basis. */
  record Start(List<Pattern> basic, List<Pattern> others, BitSet basicSlacks) {
    static final Start NONE = new Start(List.of(), List.of(), new BitSet());

    int size() {
      return basic.size() + others.size();
    }
  }

  Master(Counts counts, double bigM) {
    this.counts = counts;
    decomposition = counts.decomposition;
    this.bigM = bigM;
    firstType = decomposition.problems.size();
    unplacedRow = firstType + decomposition.types.count();
    prices = new double[decomposition.items.size()];
  }

  /** All its work so far, in moves of the search. Unlike the time, it is the same in every run. */
  double effort() {
    return (double) lp.pivots * unplacedRow * unplacedRow / ENTRIES_PER_MOVE
        + (double) rounds * decomposition.instance.products() / 2;
  }

  int columns() {
    return patterns.size();
  }

  void load(List<Branch> limits, Start start) {
    branches.clear();
    branches.addAll(limits);
    double[] sides = new double[unplacedRow + 1 + limits.size()];
    for (int row = 0; row < sides.length; row++) {
      sides[row] = rightHandSide(row) + (row < firstType ? 0 : nudge(row));
    }
    lp.reset(sides);
    patterns.clear();
    for (int row = 0; row < sides.length; row++) {
      add(new LpColumn(row < firstType ? bigM : 0).add(row, 1), null);
    }
    for (int row = firstType; row < sides.length; row++) {
      add(new LpColumn(bigM).add(row, -1), null);
    }
    BitSet basis = (BitSet) start.basicSlacks.clone();
    basis.set(patterns.size(), patterns.size() + start.basic.size());
    start.basic.forEach(this::add);
    start.others.forEach(this::add);
    if (start.size() == 0) {
      decomposition.stretchProblems.forEach(pricing -> pricing.simplePatterns().forEach(this::add));
    }
    lp.startFrom(basis);
  }

  /** Keeps the patterns whose reduced cost is within the gap. Pricing brings back any other. */
  Start snapshot(double gap) {
    Start start = new Start(new ArrayList<>(), new ArrayList<>(), new BitSet());
    BitSet basic = new BitSet();
    for (int row = 0; row < lp.rows(); row++) {
      basic.set(lp.basic(row));
    }
    for (int j = 0; j < patterns.size(); j++) {
      Pattern pattern = patterns.get(j);
      if (pattern != null && (basic.get(j) || lp.reducedCost(j) <= gap)) {
        (basic.get(j) ? start.basic : start.others).add(pattern);
      } else if (basic.get(j)) {
        start.basicSlacks.set(lp.column(j).firstRow());
      }
    }
    return start;
  }

  void impose(Branch branch) {
    addRow(branch);
    branches.add(branch);
    patterns.add(null);
    patterns.add(null);
  }

  /** What the patterns at hand would cost under one more branch, after a few pivots. */
  double estimate(Branch branch, int pivots, double enough) {
    return lp.tryRow(() -> addRow(branch), pivots, enough);
  }

  private void addRow(Branch branch) {
    int row = lp.rows();
    for (int j = 0; j < patterns.size(); j++) {
      Pattern pattern = patterns.get(j);
      int coefficient = pattern == null ? 0 : branch.coefficient(pattern);
      if (coefficient != 0) {
        lp.column(j).add(row, coefficient);
      }
    }
    lp.addRow(branch.rightHandSide() + nudge(row));
    lp.addPriced(new LpColumn(bigM).add(row, -1));
  }

  /** Tiny and distinct, so that no pivot is degenerate. */
  private static double nudge(int row) {
    return 1e-6 * (1 + row * 0.6180339887 % 1);
  }

  private double rightHandSide(int row) {
    if (row < firstType) {
      return decomposition.problems.get(row).members();
    } else if (row > unplacedRow) {
      return branches.get(row - unplacedRow - 1).rightHandSide();
    }
    return row == unplacedRow ? (double) decomposition.goal.mostUnplaced() : 0;
  }

  private void add(Pattern pattern) {
    LpColumn column =
        new LpColumn(pattern.cost + PERTURBATION * random.nextDouble()).add(pattern.problem, 1);
    for (int item : pattern.items) {
      int type = decomposition.items.get(item).type();
      if (type != Decomposition.REMNANT) {
        column.add(firstType + type, decomposition.isProduct(pattern.problem) ? 1 : -1);
      }
    }
    if (decomposition.goal.isCost() && pattern.unplaced > 0) {
      column.add(unplacedRow, pattern.unplaced);
    }
    for (int b = 0; b < branches.size(); b++) {
      int coefficient = branches.get(b).coefficient(pattern);
      if (coefficient != 0) {
        column.add(unplacedRow + 1 + b, coefficient);
      }
    }
    add(column, pattern);
  }

  private void add(LpColumn column, @Nullable Pattern pattern) {
    lp.add(column);
    patterns.add(pattern);
  }

  /** Generates patterns until none is missing or the bound exceeds the cutoff, and returns it. */
  double solve(double cutoff, Budget budget) {
    double bound = Double.NEGATIVE_INFINITY;
    List<Pattern> found = new ArrayList<>();
    do {
      found.forEach(this::add);
      found.clear();
      lp.solve(budget);
      bound = Math.max(bound, lagrangianBound(lp.duals(), found, budget));
      rounds++;
    } while (!found.isEmpty() && bound <= cutoff && bound < lp.objective() - 0.02);
    return bound;
  }

  /**
   * The Lagrangian bound of any duals, however inexact. It allows for its own rounding, and lists
   * the patterns that would improve the program.
   */
  private double lagrangianBound(double[] duals, List<Pattern> found, Budget budget) {
    double bound = 0;
    double magnitude = 0;
    for (int row = firstType; row < duals.length; row++) {
      duals[row] = duals[row] < 0 ? duals[row] : 0;
      bound += duals[row] * rightHandSide(row);
      magnitude -= duals[row] * (1 + Math.abs(rightHandSide(row)));
    }
    priceItems(duals);
    Goal goal = decomposition.goal;
    double perUnplaced =
        !goal.isCost() ? 1 : goal.mostUnplaced() == 0 ? Cover.NEVER : -duals[unplacedRow];
    for (int p = 0; p < firstType; p++) {
      if (budget.spent()) {
        found.clear();
        return Double.NEGATIVE_INFINITY;
      }
      PricingProblem problem = decomposition.problems.get(p);
      double ceiling = duals[p] - 2 * PERTURBATION - 1e-10 * Math.abs(duals[p]);
      double least = problem.members() * problem.price(prices, perUnplaced, ceiling, cover, found);
      bound += least;
      magnitude += Math.abs(least);
    }
    return Double.isNaN(bound) ? Double.NEGATIVE_INFINITY : bound - 1e-4 - 1e-11 * magnitude;
  }

  private void priceItems(double[] duals) {
    for (int k = 0; k < prices.length; k++) {
      Decomposition.Item item = decomposition.items.get(k);
      double dual = item.type() == Decomposition.REMNANT ? 0 : duals[firstType + item.type()];
      prices[k] = item.cost() + (decomposition.isProduct(item.problem()) ? -dual : dual);
    }
    double[] priceOfCount = new double[counts.size()];
    Set<Counts.Kind> kinds = EnumSet.noneOf(Counts.Kind.class);
    for (int b = 0; b < branches.size(); b++) {
      Branch branch = branches.get(b);
      if (duals[unplacedRow + 1 + b] != 0) {
        priceOfCount[branch.count().index] -= duals[unplacedRow + 1 + b] * branch.sign();
        kinds.add(branch.count().kind);
      }
    }
    for (Counts.Kind kind : kinds) {
      counts.charge(kind, priceOfCount, prices);
    }
  }

  double objective() {
    return lp.objective();
  }

  /** How often each item occurs in the solution. */
  double[] usage() {
    double[] usage = new double[prices.length];
    for (int row = 0; row < lp.rows(); row++) {
      Pattern pattern = patterns.get(lp.basic(row));
      for (int i = 0; pattern != null && i < pattern.items.length; i++) {
        usage[pattern.items[i]] += lp.value(row);
      }
    }
    return usage;
  }
}
