package io.stackyard.coils.search.pricing;

import io.stackyard.coils.model.CoilWarehouse;
import io.stackyard.coils.model.Itinerary;
import io.stackyard.coils.model.Size;
import io.stackyard.coils.model.SlotGrid;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Closes the gap that the dual ascent leaves. Column generation makes the prices exact, and SCIP
 * looks for a better plan among the same columns. The bound is always the Lagrangian one, so it
 * does not rest on the LP solver's accuracy.
 */
final class CoilColumnGeneration {
  private static final double TOLERANCE = 1e-6;
  private static final double ROUNDING = 1e-4;
  private static final double FIRST_BOX = 0.01;
  private static final int COLUMNS_AT_ONCE = 1500;
  private static final int MOST_STEPS = 150;
  private static final int MOST_INTEGER_SOLVES = 5;

  /** The loads of a fractional plan are counted in these parts of a slot. */
  private static final int PARTS = 1000;

  private record PricedColumn(CoilMaster.Switch change, double gain) {}

  private final MultiplierMethod multipliers;
  private final AugmentedLagrangian lagrangian;
  private final Budget budget;
  private final List<SlotGrid> fineGrids;
  private List<CoilMaster.Switch> switches = List.of();
  private double bound;

  CoilColumnGeneration(MultiplierMethod multipliers, Budget budget) {
    this.multipliers = multipliers;
    this.lagrangian = multipliers.lagrangian;
    this.budget = budget;
    fineGrids = multipliers.works.warehouses().stream().map(CoilColumnGeneration::inParts).toList();
  }

  private static SlotGrid inParts(CoilWarehouse warehouse) {
    Map<Size, Integer> parts = new HashMap<>();
    warehouse.slots().forEach((size, count) -> parts.put(size, count * PARTS));
    return new SlotGrid(new CoilWarehouse(warehouse.name(), parts));
  }

  /** The fewest whole relocations that a bound allows. */
  static int whole(double bound) {
    return (int) Math.ceil(bound - ROUNDING);
  }

  /** Raises the bound until it proves this total or can rise no further, and returns it. */
  int raise(int total) {
    bound = multipliers.bound();
    if (whole(bound) >= total) {
      return whole(bound);
    }
    try (CoilMaster master = new CoilMaster(lagrangian, false)) {
      double box = FIRST_BOX;
      for (int step = 0; step < MOST_STEPS && whole(bound) < total; step++) {
        master.box(box);
        if (master.solve(budget) != Status.OPTIMAL) {
          break;
        }
        boolean binds = master.boxBinds();
        Map<CoilMaster.Switch, Double> chosen = master.chosen();
        List<PricedColumn> columns = price(master);
        addCrowdedSets(chosen);
        boolean cut = master.addNewLimits();
        columns.stream().limit(COLUMNS_AT_ONCE).forEach(column -> master.add(column.change));
        if (columns.isEmpty() && !cut && !binds) {
          break;
        }
        box *= columns.size() < COLUMNS_AT_ONCE && binds ? 2 : 1;
        budget.report("proof", (double) total, (double) whole(bound));
      }
      switches = master.switches();
    }
    return whole(bound);
  }

  /** Finds the paths that the master lacks, the best first, and keeps its prices if they gain. */
  private List<PricedColumn> price(CoilMaster master) {
    master.setPrices();
    double sum = -lagrangian.fixPrices(limit -> limit.multiplier);
    List<PricedColumn> columns = new ArrayList<>();
    for (CoilSubproblem coil : multipliers.coils) {
      double now = multipliers.pricing.cost(coil);
      double saving = multipliers.pricing.saving(coil, now);
      sum += now - saving;
      double gain = saving > TOLERANCE ? saving - master.saving(coil) : 0;
      if (gain > TOLERANCE) {
        Itinerary path = coil.path.copy();
        multipliers.pricing.trace(coil, path);
        columns.add(new PricedColumn(new CoilMaster.Switch(coil, path), gain));
      }
    }
    if (sum > bound) {
      bound = sum;
      lagrangian.limits.forEach(limit -> limit.average = limit.multiplier);
    }
    columns.sort(Comparator.comparingDouble(column -> -column.gain));
    return columns;
  }

  private void addCrowdedSets(Map<CoilMaster.Switch, Double> chosen) {
    long[][][] loads = new long[fineGrids.size()][lagrangian.days][];
    for (int w = 0; w < loads.length; w++) {
      for (int day = 0; day < lagrangian.days; day++) {
        loads[w][day] =
            Arrays.stream(lagrangian.load(w, day)).map(slots -> slots * PARTS).toArray();
      }
    }
    chosen.forEach(
        (change, share) -> {
          shift(loads, change.coil().path, -Math.round(share * PARTS));
          shift(loads, change.path(), Math.round(share * PARTS));
        });
    for (int w = 0; w < loads.length; w++) {
      for (int day = 0; day < lagrangian.days; day++) {
        if (fineGrids.get(w).shortage(loads[w][day]) > PARTS / 50) {
          lagrangian.add(w, day, fineGrids.get(w).crowded(loads[w][day]), 0);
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
    try (CoilMaster master = new CoilMaster(lagrangian, true)) {
      switches.forEach(master::add);
      for (int attempt = 0;
          attempt < MOST_INTEGER_SOLVES && master.solve(budget.share(0.3)).hasPlan();
          attempt++) {
        Map<CoilMaster.Switch, Double> chosen = master.chosen();
        chosen.values().removeIf(share -> share < 0.5);
        chosen.replaceAll((change, share) -> 1.0);
        addCrowdedSets(chosen);
        if (attempt == MOST_INTEGER_SOLVES - 1 || !master.addNewLimits()) {
          chosen.keySet().forEach(change -> lagrangian.reroute(change.coil().path, change.path()));
          break;
        }
      }
    }
    return lagrangian.separate(0);
  }
}
