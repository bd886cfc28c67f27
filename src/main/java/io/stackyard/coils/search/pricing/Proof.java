package io.stackyard.coils.search.pricing;

import io.stackyard.coils.model.Itinerary;
import io.stackyard.coils.model.Size;
import io.stackyard.coils.model.SlotGrid;
import io.stackyard.coils.model.Warehouse;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Closes the gap that bargaining leaves. Column generation makes the prices exact, and SCIP looks
 * for a better plan among the same columns. The bound is always the Lagrangian one, so it does not
 * rest on the LP solver's accuracy.
 */
final class Proof {
  private static final double TOLERANCE = 1e-6;
  private static final double ROUNDING = 1e-4;
  private static final double FIRST_BOX = 0.01;
  private static final int COLUMNS_AT_ONCE = 1500;
  private static final int MOST_STEPS = 150;
  private static final int MOST_INTEGER_SOLVES = 5;

  /** The loads of a fractional plan are counted in these parts of a slot. */
  private static final int PARTS = 1000;

  private record Offer(Master.Switch change, double gain) {}

  private final Negotiation talks;
  private final Market market;
  private final Budget budget;
  private final List<SlotGrid> fineGrids;
  private List<Master.Switch> switches = List.of();
  private double bound;

  Proof(Negotiation talks, Budget budget) {
    this.talks = talks;
    this.market = talks.market;
    this.budget = budget;
    fineGrids = talks.works.warehouses().stream().map(Proof::inParts).toList();
  }

  private static SlotGrid inParts(Warehouse warehouse) {
    Map<Size, Integer> parts = new HashMap<>();
    warehouse.slots().forEach((size, count) -> parts.put(size, count * PARTS));
    return new SlotGrid(new Warehouse(warehouse.name(), parts));
  }

  /** The fewest whole relocations that a bound allows. */
  static int whole(double bound) {
    return (int) Math.ceil(bound - ROUNDING);
  }

  /** Raises the bound until it proves this total or can rise no further, and returns it. */
  int raise(int total) {
    bound = talks.bound();
    if (whole(bound) >= total) {
      return whole(bound);
    }
    try (Master master = new Master(market, false)) {
      double box = FIRST_BOX;
      for (int step = 0; step < MOST_STEPS && whole(bound) < total; step++) {
        master.box(box);
        if (master.solve(budget) != Status.OPTIMAL) {
          break;
        }
        boolean binds = master.boxBinds();
        Map<Master.Switch, Double> chosen = master.chosen();
        List<Offer> offers = price(master);
        addCrowdedSets(chosen);
        boolean cut = master.addNewLimits();
        offers.stream().limit(COLUMNS_AT_ONCE).forEach(offer -> master.add(offer.change));
        if (offers.isEmpty() && !cut && !binds) {
          break;
        }
        box *= offers.size() < COLUMNS_AT_ONCE && binds ? 2 : 1;
        budget.report("proof", (double) total, (double) whole(bound));
      }
      switches = master.switches();
    }
    return whole(bound);
  }

  /** Finds the paths that the master lacks, the best first, and keeps its prices if they gain. */
  private List<Offer> price(Master master) {
    master.setPrices();
    double sum = -market.quoteFlat(limit -> limit.multiplier);
    List<Offer> offers = new ArrayList<>();
    for (Traveller coil : talks.coils) {
      double now = talks.finder.cost(coil);
      double saving = talks.finder.saving(coil, now);
      sum += now - saving;
      double gain = saving > TOLERANCE ? saving - master.saving(coil) : 0;
      if (gain > TOLERANCE) {
        Itinerary path = coil.path.copy();
        talks.finder.trace(coil, path);
        offers.add(new Offer(new Master.Switch(coil, path), gain));
      }
    }
    if (sum > bound) {
      bound = sum;
      market.limits.forEach(limit -> limit.average = limit.multiplier);
    }
    offers.sort(Comparator.comparingDouble(offer -> -offer.gain));
    return offers;
  }

  private void addCrowdedSets(Map<Master.Switch, Double> chosen) {
    long[][][] loads = new long[fineGrids.size()][market.days][];
    for (int w = 0; w < loads.length; w++) {
      for (int day = 0; day < market.days; day++) {
        loads[w][day] = Arrays.stream(market.load(w, day)).map(slots -> slots * PARTS).toArray();
      }
    }
    chosen.forEach(
        (change, share) -> {
          shift(loads, change.coil().path, -Math.round(share * PARTS));
          shift(loads, change.path(), Math.round(share * PARTS));
        });
    for (int w = 0; w < loads.length; w++) {
      for (int day = 0; day < market.days; day++) {
        if (fineGrids.get(w).shortage(loads[w][day]) > PARTS / 50) {
          market.add(w, day, fineGrids.get(w).crowded(loads[w][day]), 0);
        }
      }
    }
  }

  private static void shift(long[][][] loads, Itinerary path, long parts) {
    for (int day = path.first; day <= path.last && day < path.leaves(); day++) {
      int place = path.place(day);
      loads[place][day][path.cell(place)] += parts * path.coil.footprint(place);
    }
  }

  /** Moves the coils to the best whole choice of the columns, and says whether they then fit. */
  boolean recombine() {
    try (Master master = new Master(market, true)) {
      switches.forEach(master::add);
      for (int attempt = 0;
          attempt < MOST_INTEGER_SOLVES && master.solve(budget.share(0.3)).hasPlan();
          attempt++) {
        Map<Master.Switch, Double> chosen = master.chosen();
        chosen.values().removeIf(share -> share < 0.5);
        chosen.replaceAll((change, share) -> 1.0);
        addCrowdedSets(chosen);
        if (attempt == MOST_INTEGER_SOLVES - 1 || !master.addNewLimits()) {
          chosen.keySet().forEach(change -> market.reroute(change.coil().path, change.path()));
          break;
        }
      }
    }
    return market.inspect(0);
  }
}
