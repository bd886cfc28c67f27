package io.stackyard.coils.search.rolling;

import io.stackyard.coils.model.Allowance;
import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.Itinerary;
import io.stackyard.coils.model.SlotGrid;
import io.stackyard.coils.model.Works;
import io.stackyard.coils.search.pricing.MultiplierMethod;
import java.time.LocalDate;
import java.util.List;

/**
 * The method {@code best} on the known days. What comes after them enters as a cost for each coil
 * and warehouse: the slot price of the nights that it is expected to stay, at the prices of the
 * recent past, and the trip to its dispatch warehouse if that is likely to fall within the plan.
 */
public final class LookaheadPolicy implements RollingHorizon.Step {
  /** The weight of one day in the learnt slot prices. A day's price is for a coil's whole stay. */
  private static final double LEARNING = 0.01;

  /** The slot price of a night in a full warehouse, before any is learnt. */
  private static final double CROWDING = 0.015;

  /** The share of free slots at which a warehouse counts as nearly full. */
  private static final double NEARLY = 0.04;

  /** The extra slot price up to which all of it is taken to be paid. */
  private static final double KNEE = 0.5;

  private final Allowance allowance;
  private final LifeTable stays = new LifeTable();

  /** By warehouse and cell, for one night. */
  private final double[][] slotPrices;

  private LocalDate watchedUntil;

  private LocalDate learntOn = LocalDate.MIN;

  public LookaheadPolicy(Works works, Allowance allowance) {
    this.allowance = allowance;
    slotPrices =
        SlotGrid.of(works).stream().map(grid -> new double[grid.cells()]).toArray(double[][]::new);
    watchedUntil = works.firstDay();
  }

  @Override
  public List<Itinerary> plan(Works known, int end, int binding) {
    for (int day = 0; day < known.days(); day++) {
      if (known.date(day).equals(watchedUntil)) {
        stays.watch(known, day);
        watchedUntil = watchedUntil.plusDays(1);
      }
    }
    LifeTable.Prospect[] prospects = stays.prospects(end - known.days());
    double[][] expected = expectedSlotPrices(known);
    MultiplierMethod multipliers =
        new MultiplierMethod(
            known, path -> endCosts(known, end, path, prospects, expected), allowance);
    multipliers.findFeasible();
    // A second plan for the same days has made-up arrivals, which teach nothing.
    if (!known.firstDay().equals(learntOn)) {
      learntOn = known.firstDay();
      learnSlotPrices(multipliers, binding);
    }
    multipliers.descend();
    return multipliers.paths();
  }

  /**
   * The learnt slot prices, plus a little for slots that are nearly full and may soon have a price.
   */
  private double[][] expectedSlotPrices(Works known) {
    List<SlotGrid> grids = SlotGrid.of(known);
    long[][] loads = grids.stream().map(grid -> new long[grid.cells()]).toArray(long[][]::new);
    for (Coil coil : known.coils()) {
      int cell = grids.get(coil.warehouse()).cellOf(coil.size());
      if (coil.arrives() <= 0 && coil.opens() > 0 && cell != SlotGrid.NO_CELL) {
        loads[coil.warehouse()][cell] += coil.footprint(coil.warehouse());
      }
    }
    double[][] expected = new double[slotPrices.length][];
    for (int w = 0; w < slotPrices.length; w++) {
      long[] room = new long[slotPrices[w].length];
      grids.get(w).room(loads[w], room);
      double nearly = 1 + NEARLY * (double) known.warehouses().get(w).capacity();
      expected[w] = slotPrices[w].clone();
      for (int cell = 0; cell < room.length; cell++) {
        expected[w][cell] += CROWDING * Math.exp(-(double) Math.max(0, room[cell]) / nearly);
      }
    }
    return expected;
  }

  private void learnSlotPrices(MultiplierMethod multipliers, int days) {
    for (int day = 0; day < days; day++) {

      for (int w = 0; w < slotPrices.length; w++) {
        double[] paid = multipliers.slotPrices(w, day);
        for (int cell = 0; cell < paid.length; cell++) {
          slotPrices[w][cell] += LEARNING * (Math.min(1, paid[cell]) - slotPrices[w][cell]);
        }
      }
    }
  }

  private double[] endCosts(
      Works known, int end, Itinerary path, LifeTable.Prospect[] prospects, double[][] expected) {
    Coil coil = path.coil;
    double[] costs = new double[slotPrices.length];
    if (known.mustLeave(coil) || end == known.days()) {
      return costs;
    }
    LifeTable.Prospect prospect =
        coil.opens() == Coil.NOT_KNOWN
            ? prospects[LifeTable.age(coil, known.days() - 1)]
            : coil.closes() < end ? new LifeTable.Prospect(1, 0) : new LifeTable.Prospect(0, 1);
    double cheapest = Double.POSITIVE_INFINITY;
    for (int w = 0; w < costs.length; w++) {
      if (path.fitsIn(w)) {
        costs[w] = expected[w][path.cell(w)] * coil.footprint(w) * prospect.nights();
        cheapest =
            coil.mayEnter(w) || w == coil.warehouse() ? Math.min(cheapest, costs[w]) : cheapest;
      }
    }

    double waiting = DayByDay.urgency(known, end, coil);
    for (int w = 0; w < costs.length; w++) {
      costs[w] =
          (costs[w] > cheapest ? cheapest + avoidable(costs[w] - cheapest) : costs[w])
              + waiting
              + (coil.mayLeaveFrom(w) ? 0 : prospect.leaves());
    }
    return costs;
  }

  /** A coil can still move tomorrow, so extra slot price counts for less than one relocation. */
  private double avoidable(double slotPrice) {
    return slotPrice <= KNEE ? slotPrice : 1 - (1 - KNEE) * (1 - KNEE) / (slotPrice + 1 - 2 * KNEE);
  }
}
