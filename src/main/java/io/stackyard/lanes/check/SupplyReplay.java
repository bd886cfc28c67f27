package io.stackyard.lanes.check;

import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.Orders;
import io.stackyard.lanes.model.Week;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * How a plan fared against drawn supplies.
 *
 * @param failures the draws in which an order could not be carried out as written
 * @param meanDiverted pallets in a draw that had to use another class than their order's
 * @param meanUnserved pallets in a draw that found no lane at all, or were due and not in stock.
 *     They add nothing to the cost.
 */
public record SupplyReplay(
    int draws,
    int failures,
    double meanCost,
    double worstCost,
    double meanDiverted,
    double meanUnserved) {
  /** Draws each product's extra supply in each period evenly from 0 to {@code extra}. */
  public static SupplyReplay of(
      Week week, ModelVariant rules, Orders orders, int draws, long seed) {
    Rehearsal rehearsal = new Rehearsal(week, rules, orders);
    SplittableRandom random = new SplittableRandom(seed);
    List<Rehearsal.Outcome> outcomes = new ArrayList<>();
    for (int draw = 0; draw < draws; draw++) {
      outcomes.add(rehearsal.run(flow -> random.nextInt(flow.extra() + 1)));
    }
    return new SupplyReplay(
        draws,
        (int) outcomes.stream().filter(Rehearsal.Outcome::failed).count(),
        outcomes.stream().mapToDouble(Rehearsal.Outcome::cost).average().orElse(0),
        outcomes.stream().mapToDouble(Rehearsal.Outcome::cost).max().orElse(0),
        outcomes.stream().mapToInt(Rehearsal.Outcome::diverted).average().orElse(0),
        outcomes.stream().mapToInt(Rehearsal.Outcome::unserved).average().orElse(0));
  }

  /** From 0 to 1. */
  public double failureRate() {
    return draws == 0 ? 0 : (double) failures / draws;
  }
}
