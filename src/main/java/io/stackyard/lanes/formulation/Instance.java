package io.stackyard.lanes.formulation;

import io.stackyard.lanes.model.LaneClass;
import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.Supply;
import io.stackyard.lanes.model.Week;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A week under one set of rules, as the arrays that the methods work on. */
public final class Instance {
  public final List<LaneClass> classes;
  public final List<ProductFlows> items = new ArrayList<>();
  public final int periods;
  public final Week.Penalties penalties;

  /**
   * Whether extra pallets share their product's lanes to the end, or have their own for a period.
   */
  public final boolean keepsExtra;

  /** The most pallets that may be ahead of demand, which is 0 in model 1. */
  public final int outfeed;

  /** The most that one pallet's stay can cost, against which tolerances and prices are set. */
  public final double palletCost;

  public Instance(Week week, ModelVariant rules) {
    classes = week.classes();
    periods = week.periods();
    penalties = rules.penalties(week);
    keepsExtra = rules.supply() == Supply.ROBUST;
    outfeed = rules.retrievesEarly() ? week.outfeedPallets().orElse(Integer.MAX_VALUE) : 0;
    for (Week.Product product : week.products()) {
      double factor = 1 + penalties.turnover() * product.turnover();
      items.add(
          new ProductFlows(
              items.size(),
              product.name(),
              classes.stream().mapToDouble(c -> factor * c.storeCost()).toArray(),
              periods));
    }
    Map<String, Integer> productIndex = week.productIndex();
    Map<String, Integer> classIndex = week.classIndex();
    for (Week.Stock row : week.stock()) {
      ProductFlows item = items.get(Objects.requireNonNull(productIndex.get(row.product())));
      item.stock[Objects.requireNonNull(classIndex.get(row.laneClass()))] += row.pallets();
    }
    for (Week.Flow flow : week.flows()) {
      ProductFlows item = items.get(Objects.requireNonNull(productIndex.get(flow.product())));
      item.supply[flow.period() - 1] += rules.supply().stored(flow);
      item.extra[flow.period() - 1] += rules.supply().reserved(flow);
      item.demand[flow.period() - 1] += flow.demand();
    }
    items.forEach(item -> item.accumulate(keepsExtra));
    double dearest =
        classes.stream()
                .mapToDouble(c -> c.storeCost() * (1 + penalties.turnover()) + c.retrieveCost())
                .max()
                .orElse(0)
            + 2 * (penalties.time() + penalties.laneClass());
    palletCost = dearest > 0 ? dearest : 1;
  }

  /** Periods times products times classes. */
  public long cells() {
    return (long) periods * items.size() * classes.size();
  }

  public int deepest() {
    return classes.stream().mapToInt(LaneClass::depth).max().orElse(1);
  }

  /** The most pallets of a product that may have left by the end of a period. */
  public int mostRetrieved(ProductFlows item, int t) {
    return t < 0
        ? 0
        : (int)
            Math.min(Math.min(item.totalDemand(), item.received[t]), (long) item.due[t] + outfeed);
  }

  /** The lanes that one product's path fills in its class. */
  public int lanes(int laneClass, ClassPath path, int t) {
    LaneClass lanes = classes.get(laneClass);
    return lanes.lanesFor(path.peak(t)) + (keepsExtra ? 0 : lanes.lanesFor(path.reserve(t)));
  }

  /** The pallets stored and retrieved in the mean period, which no plan can change: (39). */
  public double meanActivity() {
    return items.stream()
            .mapToDouble(item -> Arrays.stream(item.supply).sum() + item.totalDemand())
            .sum()
        / periods;
  }

  /** A bound that needs no search: every pallet travels to and from the cheapest class. */
  public double plainBound() {
    int[] usable =
        IntStream.range(0, classes.size()).filter(c -> classes.get(c).lanes() > 0).toArray();
    double retrieve =
        Arrays.stream(usable).mapToDouble(c -> classes.get(c).retrieveCost()).min().orElse(0);
    double bound = 0;
    for (ProductFlows item : items) {
      double store = Arrays.stream(usable).mapToDouble(c -> item.storeCost[c]).min().orElse(0);
      bound +=
          store * (Arrays.stream(item.supply).sum() + Arrays.stream(item.extra).sum())
              + retrieve * item.totalDemand();
    }
    return bound;
  }

  /** Whether every plan's cost is a whole number, so that a bound may be rounded up. */
  public boolean hasWholeCosts() {
    return penalties.time() == 0
        && penalties.laneClass() == 0
        && classes.stream().allMatch(c -> c.retrieveCost() % 1 == 0)
        && items.stream()
            .flatMapToDouble(item -> Arrays.stream(item.storeCost))
            .allMatch(cost -> cost % 1 == 0);
  }
}
