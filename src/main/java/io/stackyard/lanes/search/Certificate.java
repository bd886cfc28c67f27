package io.stackyard.lanes.search;

import io.stackyard.solver.Budget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangian bound at one set of prices: the least that each product can pay, less the worth of
 * all that they share. It rises as the products' trees grow.
 */
final class Certificate {
  private final Prices prices;
  private final PathFinder finder;
  private final List<ProductTree> trees = new ArrayList<>();
  private long work;

  /**
   * Starts each product from its best known plan, and from an earlier certificate's multipliers.
   */
  Certificate(Master master, Prices prices, @Nullable Certificate earlier) {
    this.prices = prices;
    this.finder = master.finder;
    Branching branching = new Branching(prices);
    for (Item item : prices.rows.instance.items) {
      ProductRelaxation relaxation =
          new ProductRelaxation(item, master.productRows(item), prices, finder);
      trees.add(
          new ProductTree(
              item,
              prices,
              relaxation,
              branching,
              master.exchange,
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
   * Gives each open tree a node, and more while its share of the effort lasts. Shares follow the
   * trees' gaps.
   */
  void grow(long effort, Master master, Budget budget) {
    long began = finder.work();
    double gaps = openGap();
    for (Item item : prices.rows.instance.items) {
      ProductTree tree = trees.get(item.index);
      double until = finder.work() + (effort == 0 ? 0 : effort * tree.gap() / gaps);
      for (boolean first = true;
          tree.canGrow() && (first || finder.work() < until) && !budget.spent();
          first = false) {
        tree.grow(budget);
      }
      tree.takeFound().forEach(plan -> master.add(item, plan));
    }
    work += finder.work() - began;
  }
}
