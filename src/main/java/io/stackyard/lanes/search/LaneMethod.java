package io.stackyard.lanes.search;

import io.stackyard.lanes.formulation.Instance;
import io.stackyard.lanes.formulation.LaneIncumbent;
import io.stackyard.lanes.formulation.Nearest;
import io.stackyard.lanes.formulation.ProductFlows;
import io.stackyard.lanes.formulation.SharedRows;
import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.Solution;
import io.stackyard.lanes.model.Week;
import io.stackyard.lanes.paper.ThesisModel;
import io.stackyard.solver.Budget;

/** The ways to plan a week. */
public enum LaneMethod {
  /** Column generation with a Lagrangian bound. SCIP finishes the proof of a small week. */
  BEST,
  /** De Ridder's model on SCIP, started from the baseline's plan. */
  MILP,
  /** The baseline: the cheapest class with room. */
  NEAREST;

  /** Periods times products times classes beyond which SCIP's model takes gigabytes. */
  public static final int MOST_MILP_CELLS = 150_000;

  private static final int SMALL_CELLS = 600;
  private static final int SMALL_UNIT_LOAD_CELLS = 20_000;
  private static final int ROUNDS_BEFORE_SCIP = 3;
  private static final int MOST_SHARED_ROWS = 2500;
  private static final double MOST_PRODUCT_STATES = 4e6;
  private static final double QUICK_STATES_PER_CELL = 600;

  /**
   * Returns the best plan found within the budget.
   *
   * @throws NoPlanException if there is none, or none was found
   */
  public Solution solve(Week week, ModelVariant rules, Budget budget) {
    Instance instance = new Instance(week, rules);
    Shortage.ruleOut(instance);
    SharedRows rows = new SharedRows(instance);
    LaneIncumbent incumbent = new LaneIncumbent(instance, Nearest.plan(rows, null));

    if (this == BEST && !incumbent.settled()) {
      best(rows, incumbent, budget);
    } else if (this == MILP && !incumbent.settled()) {
      milp(rows, incumbent, budget);
    }
    if (!incumbent.draft().fits()) {
      throw Shortage.after(rows, incumbent);
    }
    return incumbent.solution();
  }

  private static void milp(SharedRows rows, LaneIncumbent incumbent, Budget budget) {
    if (!incumbent.draft().fits() && suitsColumns(rows)) {
      new ColumnSearch(rows, incumbent, budget).start(budget.share(0.3));
    }
    ThesisModel.solve(rows, incumbent, budget);
  }

  private static void best(SharedRows rows, LaneIncumbent incumbent, Budget budget) {
    Instance instance = rows.instance;
    boolean suitsScip = instance.cells() <= MOST_MILP_CELLS;
    double states =
        instance.items.stream().mapToDouble(ProductFlows::states).sum() * instance.classes.size();
    boolean bulky = states > QUICK_STATES_PER_CELL * instance.cells();
    if (suitsScip && (bulky || !suitsColumns(rows))) {
      ThesisModel.relax(rows, incumbent, budget.share(0.7));
    }
    if (!suitsColumns(rows) || (bulky && instance.cells() <= SMALL_CELLS)) {
      if (suitsScip && !incumbent.settled()) {
        ThesisModel.solve(rows, incumbent, budget);
      }
      return;
    }
    ColumnSearch search = new ColumnSearch(rows, incumbent, budget);
    search.start(budget);
    // At depth 1 no lane is ever part full, so SCIP's own relaxation is tight.
    if (instance.cells() <= (instance.deepest() == 1 ? SMALL_UNIT_LOAD_CELLS : SMALL_CELLS)) {
      search.improve(ROUNDS_BEFORE_SCIP, budget.share(0.2));
      if (!incumbent.settled()) {
        ThesisModel.solve(rows, incumbent, budget.share(0.8));
      }
    }
    search.improve(Integer.MAX_VALUE, budget);
  }

  /** Whether the master's inverse and each product's tables fit in memory. */
  static boolean suitsColumns(SharedRows rows) {
    return rows.limits.length <= MOST_SHARED_ROWS
        && rows.instance.items.stream().allMatch(item -> item.states() <= MOST_PRODUCT_STATES);
  }
}
