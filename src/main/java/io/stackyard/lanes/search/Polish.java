package io.stackyard.lanes.search;

import io.stackyard.lanes.formulation.LaneDraft;
import io.stackyard.lanes.formulation.ProductFlows;
import io.stackyard.lanes.formulation.ProductPlan;
import io.stackyard.lanes.formulation.SharedRows;
import io.stackyard.lanes.search.simplex.Choice;
import io.stackyard.solver.Budget;

/** Lets one product at a time make the most of the room that the others leave. */
final class Polish {
  private Polish() {}

  /** Changes the draft in place, and never for the worse. */
  static void apply(LaneMaster master, LaneDraft draft, int[] products, Budget budget) {
    SharedRows rows = master.rows;
    for (int product : products) {
      if (budget.spent()) {
        return;
      }
      double[] slopes = draft.roomWithout();
      for (int row = 0; row < slopes.length; row++) {
        slopes[row] = row >= rows.hardRows && slopes[row] < 0 ? rows.penalty[row] : 0;
      }
      ProductFlows item = rows.instance.items.get(product);
      Choice<ProductPlan> old = draft.choice(product);
      double before = draft.penalisedCost();
      Prices prices = new Prices(rows, slopes, draft.roomWithout(product));
      draft.set(
          product, rows.choice(item, master.pricers.exchange().improve(item, old.what(), prices)));
      if (draft.penalisedCost() > before) {
        draft.set(product, old);
      }
    }
  }
}
