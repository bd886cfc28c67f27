package io.stackyard.lanes.search;

import io.stackyard.lanes.formulation.ProductFlows;
import io.stackyard.lanes.formulation.ProductPlan;
import io.stackyard.solver.Budget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangian bound at one set of prices: the least that each product can pay, less the worth of
 * all that they share. It rises as the products' trees grow.
 */
final class LagrangianBound {
  private final LaneMaster master;
  private final Prices prices;
  private final List<ProductTree> trees = new ArrayList<>();
  private long work;

  /**
   * Starts each product from its best known plan, and from an earlier certificate's multipliers.
   */
  LagrangianBound(LaneMaster master, Prices prices, @Nullable LagrangianBound earlier) {
    this.master = master;
    this.prices = prices;
    BranchingRule branching = new BranchingRule(prices);
    for (ProductFlows item : prices.rows.instance.items) {
      trees.add(
          new ProductTree(
              item,
              prices,
              master.productRows(item),
              branching,
              master.cheapest(item, prices.byRow),
              earlier == null ? null : earlier.trees.get(item.index).root()));
    }
  }

  double bound() {
    return prices.constant() + trees.stream().mapToDouble(ProductTree::bound).sum();
  }

  /** What the bound would gain if every product's best plan were proven. */
  double openGap() {
    return trees.stream().mapToDouble(ProductTree::gap).sum();
  }

  boolean canGrow() {
    return trees.stream().anyMatch(ProductTree::canGrow);
  }

  long work() {
    return work;
  }

  /**
   * Grows each open tree, with a share of the effort that follows its gap. The master gets the
   * plans met.
   */
  void grow(long effort, Budget budget) {
    long began = master.pricers.work();
    double perGap = effort / openGap();
    List<List<ProductPlan>> found =
        master.pricers.map(
            trees,
            (pricer, tree) -> tree.grow(pricer, effort == 0 ? 0 : perGap * tree.gap(), budget));
    for (ProductFlows item : prices.rows.instance.items) {
      found.get(item.index).forEach(plan -> master.add(item, plan));
    }
    work += master.pricers.work() - began;
  }
}
