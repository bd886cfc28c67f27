package io.stackyard.lanes.search;

import static io.stackyard.lanes.formulation.ClassPath.PEAK;
import static io.stackyard.lanes.formulation.ClassPath.RESERVE;
import static io.stackyard.lanes.formulation.ClassPath.RETRIEVE;
import static io.stackyard.lanes.formulation.ClassPath.STORE;
import static io.stackyard.lanes.formulation.ClassPath.at;

import io.stackyard.lanes.formulation.ClassPath;
import io.stackyard.lanes.formulation.Instance;
import io.stackyard.lanes.formulation.ProductFlows;
import io.stackyard.lanes.model.LaneClass;
import io.stackyard.lanes.model.Racks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What ties one product's classes together: its supply, de Ridder's (20), and its demand, (21) or
 * (36). Where a period's peak is known, a Gomory cut adds that the pallets which do not make up a
 * whole lane must stand somewhere. A mix of paths could otherwise fill every lane to the brim.
 */
final class ProductRows {
  /** The kind of move that a row adds up over some periods, or {@code PEAK} for a cut. */
  private record Row(int kind, int from, int to, int limit, boolean atLeast) {}

  final double[] limits;
  private final List<Row> rows = new ArrayList<>();
  private final List<ProductBranch.LaneCount> counts;
  private final List<LaneClass> classes;
  private final int depth;

  /** By period: the cut's weight for each remainder of a peak, or nothing without a cut. */
  private final double[][] weights;

  ProductRows(Instance instance, ProductFlows item) {
    // The cheapest lanes are the scarce ones, so their depth decides what is wasted.
    depth =
        Arrays.stream(Racks.byStoreCost(instance.classes))
            .map(c -> instance.classes.get(c).depth())
            .filter(d -> d > 1)
            .findFirst()
            .orElse(1);
    weights = new double[instance.periods][0];
    classes = instance.classes;
    counts = List.of();
    for (int t = 0; t < instance.periods; t++) {
      exactly(STORE, t, item.supply[t]);
      exactly(RESERVE, t, item.extra[t]);
      if (instance.outfeed == 0) {
        exactly(RETRIEVE, t, item.demand[t]);
      } else if (item.demand[t] > 0 && item.due[t] < item.totalDemand()) {
        rows.add(new Row(RETRIEVE, 0, t, item.due[t], true));
      } else if (item.demand[t] > 0) {
        rows.add(new Row(RETRIEVE, 0, t, item.due[t], false));
      }
      int remainder = item.mostHeld(t) % depth;
      if (instance.mostRetrieved(item, t - 1) == item.dueBefore(t)
          && remainder > 0
          && item.mostHeld(t) > depth) {
        rows.add(new Row(PEAK, t, t, 1, true));
        weights[t] =
            IntStream.range(0, depth)
                .mapToDouble(
                    k ->
                        k <= remainder
                            ? (double) k / remainder
                            : (double) (depth - k) / (depth - remainder))
                .toArray();
      }
    }
    limits = rows.stream().mapToDouble(Row::limit).toArray();
  }

  private void exactly(int kind, int t, int pallets) {
    if (pallets > 0) {
      rows.add(new Row(kind, t, t, pallets, false));
    }
  }

  private ProductRows(ProductRows base, List<ProductBranch.LaneCount> counts) {
    classes = base.classes;
    depth = base.depth;
    weights = base.weights;
    rows.addAll(base.rows);
    this.counts = counts;
    limits = Arrays.copyOf(base.limits, rows.size() + counts.size());
    for (int k = 0; k < counts.size(); k++) {
      limits[rows.size() + k] = counts.get(k).sign() * counts.get(k).lanes();
    }
  }

  /** These rows, and one for each branch that counts lanes. */
  ProductRows with(List<ProductBranch> branches) {
    return new ProductRows(
        this,
        branches.stream()
            .filter(ProductBranch.LaneCount.class::isInstance)
            .map(ProductBranch.LaneCount.class::cast)
            .toList());
  }

  /** What the branches add to the price of a lane that an amount fills in a class. */
  double lanePrice(int c, int place, double[] prices) {
    double price = 0;
    for (int k = 0; k < counts.size(); k++) {
      ProductBranch.LaneCount count = counts.get(k);
      price +=
          count.place() == place && count.classes().get(c)
              ? count.sign() * prices[rows.size() + k]
              : 0;
    }
    return price;
  }

  /** A row that may be exceeded never has a price above 0. */
  double highestPrice(int row) {
    return row >= rows.size() || rows.get(row).atLeast() ? 0 : Double.POSITIVE_INFINITY;
  }

  double[] use(int c, ClassPath path) {
    double[] use = new double[limits.length];
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      for (int t = row.from(); t <= row.to(); t++) {
        use[i] +=
            row.kind() == PEAK ? weights[t][path.peak(t) % depth] : path.amount(at(t, row.kind()));
      }
    }
    for (int k = 0; k < counts.size(); k++) {
      ProductBranch.LaneCount count = counts.get(k);
      use[rows.size() + k] =
          count.classes().get(c)
              ? count.sign() * classes.get(c).lanesFor(path.amount(count.place()))
              : 0;
    }
    return use;
  }

  /** Turns prices by row into prices by amount, laid out as in {@link ClassPath}. */
  void spread(double[] prices, double[] byAmount) {
    Arrays.fill(byAmount, 0);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      for (int t = row.from(); t <= row.to(); t++) {
        byAmount[at(t, row.kind())] += prices[i];
      }
    }
  }

  /** Adds the price of a period's cut to the costs of the peaks from 0 to {@code most}. */
  void addCut(int t, double price, double[] peakCosts, int most) {
    for (int peak = 0, k = 0; price != 0 && peak <= most; peak++, k = k + 1 == depth ? 0 : k + 1) {
      peakCosts[peak] += price * weights[t][k];
    }
  }
}
