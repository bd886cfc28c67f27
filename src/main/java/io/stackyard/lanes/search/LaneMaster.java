package io.stackyard.lanes.search;

import io.stackyard.lanes.formulation.Instance;
import io.stackyard.lanes.formulation.LaneDraft;
import io.stackyard.lanes.formulation.ProductFlows;
import io.stackyard.lanes.formulation.ProductPlan;
import io.stackyard.lanes.formulation.SharedRows;
import io.stackyard.lanes.search.simplex.BlockSimplex;
import io.stackyard.lanes.search.simplex.Choice;
import io.stackyard.solver.Budget;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Dantzig-Wolfe master problem. A <i>plan</i> q says what one product stores, reserves and
 * retrieves in each class and period. It costs c(q) in travel and turnover, and uses a(r,q) of each
 * row r of {@link SharedRows}: a class's lanes in a period, the outfeed, or a levelling.
 *
 * <pre>
 * min  Σ_q c(q) x(q) + Σ_r penalty(r) excess(r)
 *      Σ_q a(r,q) x(q) - excess(r) ≤ limit(r)   for each row r, with 0 ≤ price(r) ≤ penalty(r)
 *      Σ_(q of p) x(q) = 1                      for each product p
 *      x, excess ≥ 0
 * </pre>
 *
 * <p>The pricing step seeks each product's plan of the least c(q) + Σ_r price(r) a(r,q). {@link
 * Exchange} does so by local search, and {@link ProductTree} with a proof, for the {@link
 * LagrangianBound}.
 */
final class LaneMaster {
  private static final int PLANS_KEPT = 40;

  final SharedRows rows;
  final Pricers pricers;
  private final BlockSimplex<ProductPlan> program;
  private final List<ProductRows> productRows;
  private double[] prices;

  LaneMaster(SharedRows rows, LaneDraft start, Budget budget) {
    this.rows = rows;
    Instance instance = rows.instance;
    pricers = new Pricers(instance, budget);
    program = new BlockSimplex<>(rows.limits, start.choices(), 1e-8 * instance.palletCost);
    productRows = instance.items.stream().map(item -> new ProductRows(instance, item)).toList();
    prices = new double[rows.limits.length];
  }

  ProductRows productRows(ProductFlows item) {
    return productRows.get(item.index);
  }

  List<Choice<ProductPlan>> plans(int product) {
    return program.choices(product);
  }

  void add(ProductFlows item, ProductPlan plan) {
    add(item.index, rows.choice(item, plan));
  }

  void add(int product, Choice<ProductPlan> choice) {
    program.add(product, choice);
  }

  ProductPlan cheapest(ProductFlows item, double[] at) {
    return Collections.min(
            plans(item.index), Comparator.comparingDouble(choice -> choice.costAt(at)))
        .what();
  }

  /** Solves with no price further than {@code step} from its last value. */
  void solve(double step, Budget budget) {
    for (int row = 0; row < prices.length; row++) {
      program.priceRange(
          row, Math.max(0, prices[row] - step), Math.min(rows.penalty[row], prices[row] + step));
    }
    program.solve(budget::spent);
    prices = program.prices();
    for (int product = 0; product < productRows.size(); product++) {
      program.trim(product, PLANS_KEPT);
    }
  }

  double value() {
    return program.value();
  }

  Prices prices() {
    return new Prices(rows, prices, rows.limits);
  }

  /** Whether even the mix takes more lanes or outfeed places than there are. */
  boolean overflows() {
    return Arrays.stream(program.excess(), 0, rows.hardRows).anyMatch(excess -> excess > 1e-6);
  }

  /** Each product's plan with the most weight in the mix. */
  LaneDraft heaviest() {
    return new LaneDraft(
        rows,
        IntStream.range(0, productRows.size())
            .mapToObj(product -> program.heaviest(product).choice())
            .toList());
  }

  /** Looks for a better plan of each product by exchanges. Returns what they gain at the prices. */
  double generate(Budget budget) {
    Prices priced = prices();
    List<Double> gains =
        pricers.map(
            rows.instance.items,
            (pricer, item) -> {
              if (budget.spent()) {
                return 0.0;
              }
              ProductPlan start = cheapest(item, prices);
              ProductPlan better = pricer.exchange().improve(item, start, priced);
              add(item, better);
              return priced.of(item, start) - priced.of(item, better);
            });
    return gains.stream().mapToDouble(gain -> gain).sum();
  }
}
