package io.stackyard.stacks.search;

import io.stackyard.solver.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The master problem of a {@link Decomposition} at one node, with the patterns that {@link
 * ColumnGeneration} has found so far. It is a cutting-stock problem in which the products choose
 * which pieces they ask for.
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
 * a knapsack, {@link SequencePricing} under the set P, and {@link StretchPricing} by a shortest
 * path. For any duals of the right sign, Σ n(k) z(k) plus the duals times their limits is a lower
 * bound: the Lagrangian bound.
 *
 * <p>The rows stand in the order above. Each has an artificial column at the cost big M, so the
 * program is always feasible. A type that the node has excluded gets no row.
 */
final class Master {
  private static final int NO_ROW = -1;

  /** Rounding errors gather in the inverse of the basis, and loading builds it anew. */
  private static final int LEVELS_PER_LOAD = 20;

  private final Decomposition decomposition;
  private final Simplex lp = new Simplex();
  private final SplittableRandom random = new SplittableRandom(0);
  private final double bigM;
  private final List<Branch> branches = new ArrayList<>();
  private final int firstType;
  private final int[] rowOfType;
  private int unplacedRow;
  private int loadedDepth;

  /** The pattern of each column, which is null for a slack or an artificial one. */
  private final List<@Nullable Pattern> patterns = new ArrayList<>();

  /**
   * What a node takes over from its parent: the useful patterns, and the basis.
   *
   * @param basicSlacks their rows, numbered as if every type had one
   * @param excluded the items that no better plan in the node holds. It must not change.
   */
  record Start(List<Pattern> basic, List<Pattern> others, BitSet basicSlacks, BitSet excluded) {
    static final Start NONE = new Start(List.of(), List.of(), new BitSet(), new BitSet());

    int size() {
      return basic.size() + others.size();
    }
  }

  /** The duals μ, π, ν and β. All but μ are cut off at 0, so that they give a valid bound. */
  record Duals(double[] ofProblem, double[] ofType, double ofUnplaced, double[] ofBranch) {}

  /** A pattern of the solution, and how often it is used. */
  record Share(Pattern pattern, double value) {}

  Master(Decomposition decomposition, double bigM) {
    this.decomposition = decomposition;
    this.bigM = bigM;
    firstType = decomposition.problems.size();
    rowOfType = new int[decomposition.types.count()];
  }

  /** The entries that its simplex has worked on. Unlike the time, it is the same in every run. */
  long work() {
    return lp.work();
  }

  List<Branch> branches() {
    return branches;
  }

  /** Goes on to a child of the node that it holds. */
  void moveTo(Node child) {
    if (branches.size() >= loadedDepth + LEVELS_PER_LOAD || outgrows(child.start())) {
      load(child.branches(), child.start());
    } else {
      impose(child.branches().get(branches.size()));
    }
  }

  /** Whether the program would be much smaller if it were loaded anew from this start. */
  private boolean outgrows(Start start) {
    return patterns.size() > 2 * start.size() + 3 * lp.rows()
        || 4 * (firstType + typesInUse(start).cardinality()) < 3 * unplacedRow;
  }

  private BitSet typesInUse(Start start) {
    BitSet items = (BitSet) start.excluded.clone();
    items.flip(0, decomposition.items.size());
    for (Pattern pattern : start.basic) {
      for (int item : pattern.items) {
        items.set(item);
      }
    }
    return decomposition.typesOf(items);
  }

  void load(List<Branch> limits, Start start) {
    branches.clear();
    branches.addAll(limits);
    loadedDepth = limits.size();
    BitSet inUse = typesInUse(start);
    unplacedRow = firstType;
    for (int type = 0; type < rowOfType.length; type++) {
      rowOfType[type] = inUse.get(type) ? unplacedRow++ : NO_ROW;
    }
    double[] sides = new double[unplacedRow + 1 + limits.size()];
    for (int row = 0; row < sides.length; row++) {
      sides[row] = rightHandSide(row) + (row < firstType ? 0 : nudge(row));
    }
    lp.reset(sides);
    patterns.clear();
    BitSet basis = new BitSet();
    int[] fullRow = fullRows();
    for (int row = 0; row < sides.length; row++) {
      add(row < firstType ? bigM : 0, new SparseVector().add(row, 1), null);
      basis.set(row, start.basicSlacks.get(fullRow[row]));
    }
    for (int row = firstType; row < sides.length; row++) {
      add(bigM, new SparseVector().add(row, -1), null);
    }
    basis.set(patterns.size(), patterns.size() + start.basic.size());
    start.basic.forEach(this::add);
    start.others.forEach(this::add);
    if (start.size() == 0) {
      decomposition.stretchProblems.forEach(pricing -> pricing.simplePatterns().forEach(this::add));
    }
    lp.startFrom(basis);
  }

  /** The number that each row would have if every type had one. */
  private int[] fullRows() {
    int[] full = new int[lp.rows()];
    for (int row = 0; row < full.length; row++) {
      full[row] = row < firstType ? row : row - unplacedRow + firstType + rowOfType.length;
    }
    for (int type = 0; type < rowOfType.length; type++) {
      if (rowOfType[type] != NO_ROW) {
        full[rowOfType[type]] = firstType + type;
      }
    }
    return full;
  }

  /** Keeps the patterns whose reduced cost is within the gap. Pricing brings back any other. */
  Start snapshot(double gap, BitSet excluded) {
    Start start = new Start(new ArrayList<>(), new ArrayList<>(), new BitSet(), excluded);
    int[] fullRow = fullRows();
    for (int j = 0; j < patterns.size(); j++) {
      Pattern pattern = patterns.get(j);
      if (pattern == null) {
        if (lp.isBasic(j)) {
          start.basicSlacks.set(fullRow[lp.column(j).indices[0]]);
        }
      } else if (lp.isBasic(j)) {
        start.basic.add(pattern);
      } else if (lp.reducedCost(j) <= gap && !pattern.holdsAny(excluded)) {
        start.others.add(pattern);
      }
    }
    return start;
  }

  void impose(Branch branch) {
    lp.addRow(row(branch), branch.rightHandSide() + nudge(lp.rows()), bigM);
    branches.add(branch);
    patterns.add(null);
    patterns.add(null);
  }

  /** What the patterns at hand would cost under one more branch, after a few pivots. */
  double estimate(Branch branch, int pivots, double enough) {
    return lp.tryRow(row(branch), branch.rightHandSide() + nudge(lp.rows()), bigM, pivots, enough);
  }

  private double[] row(Branch branch) {
    double[] coefficients = new double[patterns.size()];
    for (int j = 0; j < coefficients.length; j++) {
      Pattern pattern = patterns.get(j);
      coefficients[j] = pattern == null ? 0 : branch.coefficient(pattern);
    }
    return coefficients;
  }

  /** Tiny and distinct, so that no pivot is degenerate. No bound contains it. */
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

  void add(Pattern pattern) {
    add(pattern.cost + Tolerances.PERTURBATION * random.nextDouble(), column(pattern), pattern);
  }

  private SparseVector column(Pattern pattern) {
    SparseVector column = new SparseVector().add(pattern.problem, 1);
    for (int item : pattern.items) {
      int type = decomposition.items.get(item).type();
      if (type != Decomposition.REMNANT) {
        column.add(rowOfType[type], decomposition.isProduct(pattern.problem) ? 1 : -1);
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
    return column;
  }

  private void add(double cost, SparseVector column, @Nullable Pattern pattern) {
    lp.add(cost, column);
    patterns.add(pattern);
  }

  Duals solve(Budget budget) {
    lp.solve(budget);
    double[] byRow = lp.duals();
    for (int row = firstType; row < byRow.length; row++) {
      byRow[row] = byRow[row] < 0 ? byRow[row] : 0;
    }
    double[] ofType = new double[rowOfType.length];
    for (int type = 0; type < ofType.length; type++) {
      ofType[type] = rowOfType[type] == NO_ROW ? 0 : byRow[rowOfType[type]];
    }
    return new Duals(
        Arrays.copyOf(byRow, firstType),
        ofType,
        byRow[unplacedRow],
        Arrays.copyOfRange(byRow, unplacedRow + 1, byRow.length));
  }

  double objective() {
    return lp.objective();
  }

  /** Takes one use of a pattern for granted, until the next load. The bounds then mean nothing. */
  void fix(Pattern pattern) {
    lp.subtract(column(pattern));
  }

  /**
   * Right after a load and a solve, lets a piece that no stretch gives cost only so much more than
   * its dual. That too lasts until the next load.
   */
  void allowShortage(double premium) {
    double[] duals = lp.duals();
    for (int row = firstType; row < unplacedRow; row++) {
      lp.setCost(lp.rows() + row - firstType, Math.max(0, -duals[row]) + premium);
    }
  }

  List<Share> shares() {
    List<Share> shares = new ArrayList<>();
    for (int row = 0; row < lp.rows(); row++) {
      Pattern pattern = patterns.get(lp.basic(row));
      if (pattern != null && lp.value(row) > Tolerances.WHOLE) {
        shares.add(new Share(pattern, lp.value(row)));
      }
    }
    return shares;
  }

  /** How often each item occurs in the solution. */
  double[] usage() {
    double[] usage = new double[decomposition.items.size()];
    for (int row = 0; row < lp.rows(); row++) {
      Pattern pattern = patterns.get(lp.basic(row));
      for (int i = 0; pattern != null && i < pattern.items.length; i++) {
        usage[pattern.items[i]] += lp.value(row);
      }
    }
    return usage;
  }
}
