package io.stackyard.lanes.search;

import static io.stackyard.lanes.formulation.ClassPath.KINDS;
import static io.stackyard.lanes.formulation.ClassPath.LEFT;
import static io.stackyard.lanes.formulation.ClassPath.PEAK;
import static io.stackyard.lanes.formulation.ClassPath.RESERVE;
import static io.stackyard.lanes.formulation.ClassPath.RETRIEVE;
import static io.stackyard.lanes.formulation.ClassPath.STORE;
import static io.stackyard.lanes.formulation.ClassPath.at;

import io.stackyard.lanes.formulation.ClassPath;
import io.stackyard.lanes.formulation.Instance;
import io.stackyard.lanes.formulation.ProductFlows;
import io.stackyard.lanes.formulation.ProductPlan;
import io.stackyard.lanes.search.simplex.BlockSimplex;
import io.stackyard.lanes.search.simplex.Choice;
import io.stackyard.solver.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One product's pricing problem, relaxed so that each class may mix its paths. A <i>path</i> h is
 * what the product does in one class, and costs c(h) at the prices of {@link LaneMaster}.
 *
 * <pre>
 * min  Σ_h c(h) y(h)
 *      Σ_h a(r,h) y(h) = limit(r), or ≥   for each row r of {@link ProductRows}
 *      Σ_(h in k) y(h) = 1                for each class k
 *      y ≥ 0
 * </pre>
 *
 * <p>It is solved by column generation. {@link ClassPathPricing} finds each class's path of the
 * least c(h) + Σ_r multiplier(r) a(r,h). The multipliers are held in a box around the best so far
 * (Marsten, Hogan and Blankenship's boxstep).
 */
final class ProductRelaxation {
  private static final int MOST_ROUNDS = 80;
  private static final double FIRST_BOX = 0.03;

  /** The share of the distance to the cutoff that is not worth more rounds before branching. */
  private static final double CLOSE_ENOUGH = 0.05;

  /** The Lagrangian bound, the multipliers that prove it, and the last mix of each class. */
  static final class Relaxed {
    final double bound;
    final double[] multipliers;
    final List<List<BlockSimplex.Share<ClassPath>>> mixes;

    Relaxed(double bound, double[] multipliers, List<List<BlockSimplex.Share<ClassPath>>> mixes) {
      this.bound = bound;
      this.multipliers = multipliers;
      this.mixes = mixes;
    }
  }

  private final Instance instance;
  private final ProductFlows item;
  private final ProductRows rows;
  private final Prices prices;
  private final ClassPathPricing finder;
  private final int[][] least;
  private final int[][] most;
  private final double[] byAmount;

  ProductRelaxation(
      ProductFlows item,
      ProductRows rows,
      List<ProductBranch> branches,
      Prices prices,
      ClassPathPricing finder) {
    this.instance = prices.rows.instance;
    this.item = item;
    this.rows = rows.with(branches);
    this.prices = prices;
    this.finder = finder;
    least = new int[item.stock.length][instance.periods * KINDS];
    most = new int[item.stock.length][instance.periods * KINDS];
    byAmount = new double[instance.periods * KINDS];
    narrow(branches);
  }

  /**
   * Raises the bound until it is the relaxation's value, or reaches the cutoff.
   *
   * @param near an earlier solution to start from
   * @param known a plan whose paths are worth having from the start
   */
  Relaxed solve(@Nullable Relaxed near, ProductPlan known, double cutoff, Budget budget) {

    double[] centre =
        near == null
            ? new double[rows.limits.length]
            : Arrays.copyOf(near.multipliers, rows.limits.length);
    List<Choice<ClassPath>> first = new ArrayList<>();
    double bound = -limitsAt(centre);
    rows.spread(centre, byAmount);
    for (int c = 0; c < least.length; c++) {
      bound += cheapestPath(c, centre);
      if (bound == ClassPathPricing.NONE) {
        return new Relaxed(bound, centre, List.of());
      }
      first.add(choice(c, finder.trace()));
    }
    double tolerance = 1e-8 * instance.palletCost;
    BlockSimplex<ClassPath> program = new BlockSimplex<>(rows.limits, first, tolerance / 10);
    for (int c = 0; c < least.length; c++) {
      offer(program, c, known.in(c));
      for (int k = 0; near != null && c < near.mixes.size() && k < near.mixes.get(c).size(); k++) {
        offer(program, c, near.mixes.get(c).get(k).choice().what());
      }
    }
    double box = instance.palletCost * (near == null ? 0.5 : FIRST_BOX);
    for (int round = 0; round < MOST_ROUNDS && bound < cutoff && !budget.spent(); round++) {
      for (int row = 0; row < centre.length; row++) {
        program.priceRange(
            row, centre[row] - box, Math.min(centre[row] + box, rows.highestPrice(row)));
      }
      program.solve(budget::spent);
      double[] multipliers = program.prices();
      boolean boxed = missesRows(program.excess(), multipliers);
      double enough = Math.max(tolerance, CLOSE_ENOUGH * (cutoff - program.value()));
      double value =
          program.value() - bound <= enough ? bound : generate(program, multipliers, tolerance);
      boolean rose = value > bound;
      if (rose) {
        bound = value;
        centre = multipliers;
      }
      boolean converged = program.value() - bound <= enough;
      if (converged && !boxed) {
        break;
      }
      box *= !boxed ? 1 : converged ? 4 : rose ? 1.5 : 1;
    }
    return new Relaxed(
        bound, centre, IntStream.range(0, least.length).mapToObj(program::mix).toList());
  }

  /** Whether the box still keeps the mix from meeting the rows. */
  private boolean missesRows(double[] excess, double[] multipliers) {
    for (int row = 0; row < excess.length; row++) {
      if (excess[row] < -1e-7
          || (excess[row] > 1e-7 && multipliers[row] < rows.highestPrice(row) - 1e-9)) {
        return true;
      }
    }
    return false;
  }

  /** Adds each class's cheapest path if it gains, and returns the Lagrangian bound. */
  private double generate(BlockSimplex<ClassPath> program, double[] multipliers, double tolerance) {
    double bound = -limitsAt(multipliers);
    rows.spread(multipliers, byAmount);
    for (int c = 0; c < least.length; c++) {
      double cost = cheapestPath(c, multipliers);
      bound += cost;
      if (cost < program.key(c).costAt(multipliers) - tolerance / 10) {
        program.add(c, choice(c, finder.trace()));
      }
    }
    return bound;
  }

  private double limitsAt(double[] multipliers) {
    double sum = 0;
    for (int row = 0; row < multipliers.length; row++) {
      sum += multipliers[row] * rows.limits[row];
    }
    return sum;
  }

  private double cheapestPath(int c, double[] multipliers) {
    System.arraycopy(least[c], 0, finder.least, 0, byAmount.length);
    System.arraycopy(most[c], 0, finder.most, 0, byAmount.length);
    int depth = instance.classes.get(c).depth();
    int reach = item.stock[c];
    for (int t = 0; t < instance.periods; t++) {
      finder.unitCost[at(t, STORE)] = prices.store(item, c, t) + byAmount[at(t, STORE)];
      finder.unitCost[at(t, RESERVE)] = prices.reserve(item, c) + byAmount[at(t, RESERVE)];
      finder.unitCost[at(t, RETRIEVE)] = prices.retrieve(c, t) + byAmount[at(t, RETRIEVE)];
      reach += item.supply[t];
      int peak = Math.min(most[c][at(t, PEAK)], reach + item.kept[t]);
      finder.most[at(t, PEAK)] = peak;
      fillLanes(
          finder.peakCosts(t),
          peak,
          depth,
          prices.lane(c, t) + rows.lanePrice(c, at(t, PEAK), multipliers));
      rows.addCut(t, byAmount[at(t, PEAK)], finder.peakCosts(t), peak);
      if (!instance.keepsExtra) {
        fillLanes(
            finder.reserveCosts(t),
            most[c][at(t, RESERVE)],
            depth,
            prices.lane(c, t) + rows.lanePrice(c, at(t, RESERVE), multipliers));
      }
    }
    return finder.cheapest(item.stock[c]);
  }

  private static void fillLanes(double[] costs, int most, int depth, double price) {
    for (int pallets = 0, lanes = 0; pallets <= most; lanes++) {
      for (int last = Math.min(most, lanes * depth); pallets <= last; pallets++) {
        costs[pallets] = lanes * price;
      }
    }
  }

  private void narrow(List<ProductBranch> branches) {
    for (int c = 0; c < least.length; c++) {
      int places = instance.classes.get(c).lanes() * instance.classes.get(c).depth();

      for (int t = 0; t < instance.periods; t++) {
        most[c][at(t, STORE)] = item.supply[t];
        most[c][at(t, RESERVE)] = Math.min(places, item.extra[t]);
        most[c][at(t, RETRIEVE)] = instance.mostRetrieved(item, t) - item.dueBefore(t);
        most[c][at(t, PEAK)] = Math.min(places, item.mostHeld(t));
        most[c][at(t, LEFT)] = item.received[t] - item.due[t];
      }
    }
    for (ProductBranch branch : branches) {
      if (branch instanceof ProductBranch.Range each) {
        int c = each.laneClass();
        least[c][each.place()] = Math.max(least[c][each.place()], each.least());
        most[c][each.place()] = Math.min(most[c][each.place()], each.most());
      }
    }
  }

  private void offer(BlockSimplex<ClassPath> program, int c, ClassPath path) {
    for (int place = 0; place < byAmount.length; place++) {
      if (path.amount(place) < least[c][place] || path.amount(place) > most[c][place]) {
        return;
      }
    }
    program.add(c, choice(c, path));
  }

  private Choice<ClassPath> choice(int c, ClassPath path) {
    double cost = prices.moves(item, c, path);
    for (int t = 0; t < instance.periods; t++) {
      cost += prices.lane(c, t) * instance.lanes(c, path, t);
    }
    return new Choice<>(path, cost, rows.use(c, path));
  }
}
