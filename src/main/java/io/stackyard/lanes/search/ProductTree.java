package io.stackyard.lanes.search;

import static io.stackyard.lanes.formulation.ClassPath.KINDS;

import io.stackyard.lanes.formulation.ClassPath;
import io.stackyard.lanes.formulation.Instance;
import io.stackyard.lanes.formulation.ProductFlows;
import io.stackyard.lanes.formulation.ProductPlan;
import io.stackyard.lanes.formulation.Rounding;
import io.stackyard.lanes.search.ProductRelaxation.Relaxed;
import io.stackyard.lanes.search.simplex.BlockSimplex;
import io.stackyard.solver.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Branch and price for one product at given prices. It can be stopped and taken up again. */
final class ProductTree {

  private static final int MOST_OPEN = 2000;

  private record Node(double bound, List<ProductBranch> branches, @Nullable Relaxed near) {
    Node child(ProductBranch branch) {
      return new Node(bound, Stream.concat(branches.stream(), Stream.of(branch)).toList(), near);
    }
  }

  private final Instance instance;
  private final ProductFlows item;
  private final Prices prices;

  private final BranchingRule branching;
  private final ProductRows rows;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
  private final List<ProductPlan> found = new ArrayList<>();
  private @Nullable Relaxed root;
  private ProductPlan best;
  private double bestCost;
  private double closed = Double.POSITIVE_INFINITY;
  private int nodes;

  /** Starts from a good plan, and from the root of the same product's tree at other prices. */
  ProductTree(
      ProductFlows item,
      Prices prices,
      ProductRows rows,
      BranchingRule branching,
      ProductPlan start,
      @Nullable Relaxed earlier) {
    this.instance = prices.rows.instance;
    this.item = item;
    this.prices = prices;
    this.rows = rows;
    this.branching = branching;
    best = start;
    bestCost = prices.of(item, start);
    open.add(new Node(Double.NEGATIVE_INFINITY, List.of(), earlier));
  }

  /** No plan of the product costs less at these prices. */
  double bound() {
    return Math.min(Math.min(bestCost, closed), open.isEmpty() ? closed : open.element().bound());
  }

  double gap() {
    return bestCost - bound();
  }

  boolean canGrow() {
    return !open.isEmpty() && open.element().bound() < cutoff() && open.size() < MOST_OPEN;
  }

  @Nullable Relaxed root() {
    return root;
  }

  /** Grows by one node, and by more while the effort lasts. Returns the plans met on the way. */
  List<ProductPlan> grow(Pricers.Pricer pricer, double effort, Budget budget) {
    long began = pricer.finder().work();
    for (boolean first = true;
        canGrow() && (first || pricer.finder().work() - began < effort) && !budget.spent();
        first = false) {
      branch(pricer, budget);
    }
    List<ProductPlan> plans = List.copyOf(found);
    found.clear();
    return plans;
  }

  private double cutoff() {
    return bestCost - 1e-7 * instance.palletCost;
  }

  /** Solves the node with the least bound, and branches on it. */
  private void branch(Pricers.Pricer pricer, Budget budget) {
    Node node = open.remove();
    Relaxed relaxed =
        new ProductRelaxation(item, rows, node.branches(), prices, pricer.finder())
            .solve(node.near(), best, cutoff(), budget);
    double bound = Math.max(node.bound(), relaxed.bound);
    root = nodes++ == 0 ? relaxed : root;
    if (bound >= cutoff()) {
      closed = Math.min(closed, bound);
      return;
    }
    double[][] mean = mean(relaxed);
    ProductBranch down = branching.choose(relaxed, mean);
    Node solved = new Node(bound, node.branches(), relaxed);
    ProductPlan rounded = Rounding.of(instance, item, mean);
    boolean worthImproving = down == null || Integer.bitCount(nodes) <= 2;
    boolean improved =
        offer(
            worthImproving ? pricer.exchange().improve(item, rounded, prices) : rounded,
            worthImproving);
    if (down != null) {
      open.add(solved.child(down));
      open.add(solved.child(down.opposite()));
    } else if (improved) {
      // The relaxation stopped short of its value, and can now be taken up to the new cutoff.
      open.add(solved);
    } else {
      closed = Math.min(closed, bound);
    }
  }

  private boolean offer(ProductPlan plan, boolean keep) {
    double cost = prices.of(item, plan);
    boolean better = cost < cutoff();
    if (better) {
      best = plan;
      bestCost = cost;
    }
    if (better || keep) {
      found.add(plan);
    }
    return better;
  }

  private double[][] mean(Relaxed relaxed) {
    double[][] mean = new double[item.stock.length][instance.periods * KINDS];
    for (int c = 0; c < mean.length; c++) {
      for (BlockSimplex.Share<ClassPath> share : relaxed.mixes.get(c)) {
        for (int place = 0; place < mean[c].length; place++) {
          mean[c][place] += share.weight() * share.choice().what().amount(place);
        }
      }
    }
    return mean;
  }
}
