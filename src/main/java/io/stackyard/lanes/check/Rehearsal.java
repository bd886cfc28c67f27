package io.stackyard.lanes.check;

import io.stackyard.lanes.check.PeriodOrders.Arrival;
import io.stackyard.lanes.check.PeriodOrders.Period;
import io.stackyard.lanes.check.PeriodOrders.Step;
import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.Orders;
import io.stackyard.lanes.model.Racks;
import io.stackyard.lanes.model.Week;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Carries out a plan when the extra supply is known. An extra pallet takes the first place reserved
 * for it, or without one the cheapest class with room, and stays there. An order that cannot be
 * carried out goes to the cheapest class that can take it.
 */
final class Rehearsal {
  record Outcome(double cost, int diverted, int unserved) {
    boolean failed() {
      return diverted + unserved > 0;
    }
  }

  private final Week week;
  private final ModelVariant rules;
  private final PeriodOrders byPeriod;
  private final int[][] opening;
  private final int[] byStoreCost;
  private final int[] byRetrieveCost;

  Rehearsal(Week week, ModelVariant rules, Orders orders) {
    this.week = week;
    this.rules = rules;
    byPeriod = new PeriodOrders(week, orders);
    opening = byPeriod.openingStock();
    byStoreCost = Racks.byStoreCost(week.classes());
    byRetrieveCost = Racks.byRetrieveCost(week.classes());
  }

  /** One run, in which each flow brings the given number of extra pallets. */
  Outcome run(ToIntFunction<Week.Flow> extra) {
    Run run = new Run();
    for (Period period : byPeriod.periods()) {
      run.play(period, flow -> flow.supply() + extra.applyAsInt(flow));
    }
    return new Outcome(run.tally.costs().total(), run.diverted, run.unserved);
  }

  /** What the first period leaves in the lanes, and by product the pallets that found none. */
  record FirstPeriod(Racks racks, int diverted, List<Integer> withoutLane) {}

  /** The first period alone, in which each flow brings the given number of pallets in all. */
  FirstPeriod first(ToIntFunction<Week.Flow> came) {
    Run run = new Run();
    run.play(byPeriod.periods().get(0), came);
    return new FirstPeriod(
        run.racks, run.diverted, Arrays.stream(run.withoutLane).boxed().toList());
  }

  private final class Run {
    private final Racks racks =
        new Racks(week.classes(), Arrays.stream(opening).map(int[]::clone).toArray(int[][]::new));
    private final CostTally tally = new CostTally(week, rules, byPeriod.periods().size());
    private final int[] certain = new int[opening.length];
    private final int[] uncertain = new int[opening.length];
    private final int[] withoutLane = new int[opening.length];
    private int now;
    private int diverted;
    private int unserved;

    void play(Period period, ToIntFunction<Week.Flow> came) {
      for (Arrival arrival : period.flows()) {
        int pallets = came.applyAsInt(arrival.flow());
        certain[arrival.product()] = Math.min(pallets, rules.supply().stored(arrival.flow()));
        uncertain[arrival.product()] = pallets - certain[arrival.product()];
      }
      // A padded plan's last orders, those of its dearest classes, go without pallets.
      period.store().forEach(order -> store(order, certain, false));
      period.reserve().forEach(order -> store(order, uncertain, true));
      for (Arrival arrival : period.flows()) {
        storeAnywhere(arrival.product(), uncertain[arrival.product()], true);
      }
      period.retrieve().forEach(this::retrieve);
      now++;
    }

    private void store(Step order, int[] waiting, boolean extra) {
      int pallets = Math.min(order.pallets(), waiting[order.product()]);
      waiting[order.product()] -= pallets;
      int left = pallets - put(order.product(), order.laneClass(), pallets, extra);
      diverted += storeAnywhere(order.product(), left, extra);
    }

    private int storeAnywhere(int product, int pallets, boolean extra) {
      int left = pallets;
      for (int i = 0; i < byStoreCost.length && left > 0; i++) {
        left -= put(product, byStoreCost[i], left, extra);
      }
      unserved += left;
      withoutLane[product] += left;
      return pallets - left;
    }

    private int put(int product, int laneClass, int most, boolean extra) {
      int pallets = Math.min(most, racks.room(product, laneClass));
      racks.add(product, laneClass, pallets);
      if (extra) {
        tally.storeExtra(product, laneClass, pallets);
      } else {
        tally.store(now, product, laneClass, pallets);
      }
      return pallets;
    }

    private void retrieve(Step order) {
      int left = order.pallets() - take(order.product(), order.laneClass(), order.pallets());
      for (int i = 0; i < byRetrieveCost.length && left > 0; i++) {
        int taken = take(order.product(), byRetrieveCost[i], left);
        diverted += taken;
        left -= taken;
      }
      unserved += left;
    }

    private int take(int product, int laneClass, int most) {
      int pallets = Math.min(most, racks.pallets(product, laneClass));
      racks.add(product, laneClass, -pallets);
      tally.retrieve(now, laneClass, pallets);
      return pallets;
    }
  }
}
