package io.stackyard.lanes.search;

import io.stackyard.lanes.formulation.ClassPath;
import io.stackyard.lanes.formulation.Instance;
import io.stackyard.lanes.formulation.LaneDraft;
import io.stackyard.lanes.formulation.LaneIncumbent;
import io.stackyard.lanes.formulation.Nearest;
import io.stackyard.lanes.formulation.ProductPlan;
import io.stackyard.lanes.formulation.SharedRows;
import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.Orders;
import io.stackyard.lanes.model.PalletMove;
import io.stackyard.lanes.model.Solution;
import io.stackyard.lanes.model.Week;
import io.stackyard.solver.Budget;
import java.util.Map;

/** Makes orders hold for a week that has changed, with few changes of their own. */
public final class LaneRepair {
  private LaneRepair() {}

  /**
   * Follows the old orders as far as there are pallets and room, and sends the rest to the cheapest
   * class that can take it. Only if that overfills a class is the week planned afresh.
   *
   * @throws NoPlanException if there is no plan, or none was found
   */
  public static Solution of(Week week, ModelVariant rules, Orders old, Budget budget) {
    Instance instance = new Instance(week, rules);
    Shortage.ruleOut(instance);
    SharedRows rows = new SharedRows(instance);
    LaneDraft near = Nearest.plan(rows, guide(rows, week, old));
    if (!near.fits()) {
      return LaneMethod.BEST.solve(week, rules, budget);
    }
    LaneIncumbent kept = new LaneIncumbent(instance, near);
    if (!kept.settled() && LaneMethod.suitsColumns(rows)) {
      // Only the bound is taken, so that the page can say what a fresh plan could save.
      Budget brief = budget.share(0.3);
      LaneIncumbent rival = new LaneIncumbent(instance, near);
      ColumnSearch search = new ColumnSearch(rows, rival, brief);
      search.start(brief);
      search.improve(1, brief);
      kept.raiseBound(rival.bound());
    }
    return kept.solution();
  }

  /** The orders whose product, class and period still exist. They need not add up. */
  private static LaneDraft guide(SharedRows rows, Week week, Orders old) {
    Instance instance = rows.instance;
    int[][][] moves =
        new int[instance.items.size()][instance.classes.size()][instance.periods * ClassPath.KINDS];
    Map<String, Integer> products = week.productIndex();
    Map<String, Integer> classes = week.classIndex();
    Map.of(
            ClassPath.STORE,
            old.store(),
            ClassPath.RESERVE,
            old.reserve(),
            ClassPath.RETRIEVE,
            old.retrieve())
        .forEach(
            (kind, orders) -> {
              for (PalletMove move : orders) {
                Integer p = products.get(move.product());
                Integer c = classes.get(move.laneClass());
                if (p != null && c != null && move.period() <= instance.periods) {
                  moves[p][c][ClassPath.at(move.period() - 1, kind)] += move.pallets();
                }
              }
            });
    return LaneDraft.of(rows, item -> ProductPlan.of(instance, item, moves[item.index]));
  }
}
