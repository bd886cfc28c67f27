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
import io.stackyard.solver.Budget;
import java.util.Arrays;
import java.util.List;

/**
 * Improves one product's plan at given prices. It shares the moves of two classes out afresh, or
 * times one class's retrievals afresh, each in the best way, until neither gains.
 */
final class Exchange {
  private final Instance instance;
  private final ClassPathPricing finder;
  private final Budget budget;
  private final double leastGain;

  Exchange(Instance instance, ClassPathPricing finder, Budget budget) {
    this.instance = instance;
    this.finder = finder;
    this.budget = budget;
    leastGain = 1e-7 * instance.palletCost;
  }

  ProductPlan improve(ProductFlows item, ProductPlan start, Prices prices) {
    ClassPath[] paths = start.paths().toArray(ClassPath[]::new);
    // A pair is tried again only after one of its classes has changed.
    boolean[] changed = new boolean[paths.length];
    Arrays.fill(changed, true);
    for (int a = 0, quiet = 0; quiet < paths.length; a = (a + 1) % paths.length, quiet++) {
      if (!changed[a] || (!paths[a].idle() && budget.spent())) {
        continue;
      }
      changed[a] = instance.outfeed > 0 && retime(item, paths, a, prices);
      for (int b = 0; b < paths.length; b++) {
        boolean comesLater = changed[b];
        if (b != a
            && !comesLater
            && !(paths[a].idle() && paths[b].idle())
            && share(item, paths, a, b, prices)) {
          changed[a] = true;
          changed[b] = true;
        }
      }
      quiet = changed[a] ? -1 : quiet;
    }
    return new ProductPlan(List.of(paths));
  }

  /** Finds the best path for class a, where class b takes the rest of the two classes' moves. */
  private boolean share(ProductFlows item, ClassPath[] paths, int a, int b, Prices prices) {
    double allInB = 0;
    for (int t = 0; t < instance.periods; t++) {
      for (int kind = 0; kind < KINDS; kind++) {
        finder.range(t, kind, 0, paths[a].amount(at(t, kind)) + paths[b].amount(at(t, kind)));
      }
      allInB +=
          relativeCost(at(t, STORE), prices.store(item, a, t), prices.store(item, b, t))
              + relativeCost(at(t, RESERVE), prices.reserve(item, a), prices.reserve(item, b))
              + relativeCost(at(t, RETRIEVE), prices.retrieve(a, t), prices.retrieve(b, t));
      shareLanes(paths, a, b, t, prices);
    }
    double before = prices.of(item, a, paths[a]) + prices.of(item, b, paths[b]);
    if (allInB + finder.cheapest(item.stock[a]) > before - leastGain) {
      return false;
    }
    ClassPath first = finder.trace();
    int[] rest = new int[finder.most.length];
    Arrays.setAll(rest, place -> finder.most[place] - first.amount(place));
    ClassPath second = new ClassPath(rest, item.stock[b], instance.keepsExtra);
    if (prices.of(item, a, first) + prices.of(item, b, second) > before - leastGain) {
      return false;
    }
    paths[a] = first;
    paths[b] = second;
    return true;
  }

  private double relativeCost(int place, double inA, double inB) {
    finder.unitCost[place] = inA - inB;
    return finder.most[place] * inB;
  }

  private void shareLanes(ClassPath[] paths, int a, int b, int t, Prices prices) {
    int ownA = ownLanes(a, paths[a], t);
    int ownB = ownLanes(b, paths[b], t);
    int peak = finder.most[at(t, PEAK)];
    double[] costs = finder.peakCosts(t);
    Arrays.fill(costs, 0, peak + 1, 0);
    addLanes(costs, peak, false, a, t, ownA, prices);
    addLanes(costs, peak, true, b, t, ownB, prices);
    if (!instance.keepsExtra) {
      // The penalty for overfilling does not split in two, so each part sees the other as it is.
      int extra = finder.most[at(t, RESERVE)];
      int stockA = instance.classes.get(a).lanesFor(paths[a].peak(t));
      int stockB = instance.classes.get(b).lanesFor(paths[b].peak(t));
      costs = finder.reserveCosts(t);
      Arrays.fill(
          costs,
          0,
          extra + 1,
          -prices.lanes(a, t, stockA + ownA) - prices.lanes(b, t, stockB + ownB));
      addLanes(costs, extra, false, a, t, stockA, prices);
      addLanes(costs, extra, true, b, t, stockB, prices);
    }
  }

  /** Adds the price of the lanes for 0 to {@code most} pallets, from either end of the table. */
  private void addLanes(
      double[] costs, int most, boolean reversed, int c, int t, int otherLanes, Prices prices) {
    int depth = instance.classes.get(c).depth();
    for (int pallets = 0, lanes = 0; pallets <= most; lanes++) {
      double cost = prices.lanes(c, t, lanes + otherLanes);
      for (int last = Math.min(most, lanes * depth); pallets <= last; pallets++) {
        costs[reversed ? most - pallets : pallets] += cost;
      }
    }
  }

  /** The lanes that extra pallets have to themselves. */
  private int ownLanes(int c, ClassPath path, int t) {
    return instance.keepsExtra ? 0 : instance.classes.get(c).lanesFor(path.reserve(t));
  }

  /** Finds the best periods for the retrievals from one class, with all else as it is. */
  private boolean retime(ProductFlows item, ClassPath[] paths, int c, Prices prices) {
    ClassPath path = paths[c];
    if (path.idle()) {
      return false;
    }
    double before = prices.of(item, c, path);
    int retrieved = 0;
    for (int t = 0; t < instance.periods; t++) {
      int aheadBefore = retrieved - item.dueBefore(t);
      for (ClassPath each : paths) {
        retrieved += each.retrieve(t);
      }
      finder.range(t, STORE, path.store(t), path.store(t));
      finder.range(t, RESERVE, path.reserve(t), path.reserve(t));
      finder.range(t, RETRIEVE, 0, path.peak(t) + aheadBefore);
      finder.range(t, PEAK, 0, path.peak(t) + aheadBefore);
      finder.range(
          t,
          LEFT,
          Math.max(0, path.left(t) + retrieved - instance.mostRetrieved(item, t)),
          path.left(t) + retrieved - item.due[t]);
      finder.unitCost[at(t, STORE)] = prices.store(item, c, t);
      finder.unitCost[at(t, RESERVE)] = prices.reserve(item, c);
      finder.unitCost[at(t, RETRIEVE)] = prices.retrieve(c, t);
      int most = finder.most[at(t, PEAK)];
      double[] costs = finder.peakCosts(t);
      for (int peak = 0; peak <= most; peak++) {
        costs[peak] = t == 0 ? 0 : prices.ahead(t - 1, most - peak);
      }
      before += costs[path.peak(t)];
      addLanes(costs, most, false, c, t, ownLanes(c, path, t), prices);
      finder.reserveCosts(t)[path.reserve(t)] = 0;
    }
    double after = finder.cheapest(item.stock[c]);
    if (after > before - leastGain - 1e-12 * Math.abs(before)) {
      return false;
    }
    paths[c] = finder.trace();
    return true;
  }
}
