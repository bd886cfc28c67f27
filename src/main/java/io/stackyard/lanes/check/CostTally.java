package io.stackyard.lanes.check;

import io.stackyard.lanes.model.Costs;
import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.Week;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Adds up what the pallets that move cost. It knows no rule, and nothing of any search. */
final class CostTally {
  private final Week week;
  private final Week.Penalties penalties;
  private final int[][] activity;
  private double store;
  private double retrieve;
  private double turnover;

  CostTally(Week week, ModelVariant rules, int periods) {
    this.week = week;
    this.penalties = rules.penalties(week);
    this.activity = new int[periods][week.classes().size()];
  }

  void store(int period, int product, int laneClass, int pallets) {
    storeExtra(product, laneClass, pallets);
    activity[period][laneClass] += pallets;
  }

  /** Extra pallets pay for their travel, but count in no levelling. */
  void storeExtra(int product, int laneClass, int pallets) {
    double travel = pallets * week.classes().get(laneClass).storeCost();
    store += travel;
    turnover += travel * week.products().get(product).turnover();
  }

  void retrieve(int period, int laneClass, int pallets) {
    retrieve += pallets * week.classes().get(laneClass).retrieveCost();
    activity[period][laneClass] += pallets;
  }

  Costs costs() {
    return new Costs(
        store,
        retrieve,
        penalties.time() * overTime(),
        penalties.laneClass() * overClass(),
        penalties.turnover() * turnover);
  }

  double overTime() {
    return overMean(
        Arrays.stream(activity).mapToInt(period -> Arrays.stream(period).sum()).toArray());
  }

  double overClass() {
    int[] levelled =
        IntStream.range(0, week.classes().size())
            .filter(c -> week.classes().get(c).levelled())
            .toArray();
    return Arrays.stream(activity)
        .mapToDouble(period -> overMean(Arrays.stream(levelled).map(c -> period[c]).toArray()))
        .sum();
  }

  private static double overMean(int[] loads) {
    double mean = Arrays.stream(loads).average().orElse(0);
    return Arrays.stream(loads).mapToDouble(load -> Math.max(0, load - mean)).sum();
  }
}
