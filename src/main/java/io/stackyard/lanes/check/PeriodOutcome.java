package io.stackyard.lanes.check;

import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.Orders;
import io.stackyard.lanes.model.Supply;
import io.stackyard.lanes.model.Week;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * A plan's first period, carried out by the rule of {@link Rehearsal} with the supply that came.
 *
 * @param next the stock that it leaves, and the later periods counted from 1. Pallets that left
 *     early are taken off the next demand. Demand that stock and supply no longer meet in time
 *     moves to the first period in which they do.
 * @param diverted pallets that had to use another class than their order's
 * @param postponed pallets of demand that moved to a later period
 * @param left by product, the pallets that were retrieved
 * @param unmet by product, the demand that no period is left to meet
 * @param withoutLane by product, the pallets that no class had room for
 */
public record PeriodOutcome(
    Week next,
    int stored,
    int retrieved,
    int diverted,
    int postponed,
    Map<String, Integer> left,
    Map<String, Integer> unmet,
    Map<String, Integer> withoutLane) {
  /**
   * Carries out the first period of valid orders.
   *
   * @param came by product, all pallets that arrived. A product that is not named brought its
   *     {@code supply}.
   */
  public static PeriodOutcome of(
      Week week, ModelVariant rules, Orders orders, Map<String, Integer> came) {
    List<Week.Flow> flows = new ArrayList<>(week.flows());
    came.keySet().forEach(product -> flows.add(new Week.Flow(1, product, 0, 0, 0)));
    Week whole = week.with(week.stock(), flows);
    ToIntFunction<Week.Flow> arrived = flow -> came.getOrDefault(flow.product(), flow.supply());
    Rehearsal.FirstPeriod done = new Rehearsal(whole, rules, orders).first(arrived);
    Books books = new Books(whole, rules.supply(), new PeriodOrders(whole, orders));
    for (int p = 0; p < week.products().size(); p++) {
      books.close(p, done, arrived);
    }
    return books.outcome(done.diverted());
  }

  /** Takes one product after another into the next week. */
  private static final class Books {
    private final Week week;
    private final Supply supply;
    private final int[][] opening;
    private final Map<List<Integer>, Week.Flow> planned = new HashMap<>();
    private final int periods;
    private final List<Week.Stock> stock = new ArrayList<>();
    private final List<Week.Flow> flows = new ArrayList<>();
    private final Map<String, Integer> unmet = new LinkedHashMap<>();
    private final Map<String, Integer> withoutLane = new LinkedHashMap<>();
    private final Map<String, Integer> left = new LinkedHashMap<>();
    private int stored;
    private int retrieved;
    private int postponed;

    Books(Week week, Supply supply, PeriodOrders byPeriod) {
      this.week = week;
      this.supply = supply;
      opening = byPeriod.openingStock();
      periods = byPeriod.periods().size();
      byPeriod.periods().stream()
          .flatMap(period -> period.flows().stream())
          .forEach(each -> planned.put(List.of(each.product(), each.flow().period()), each.flow()));
    }

    void close(int p, Rehearsal.FirstPeriod done, ToIntFunction<Week.Flow> arrived) {
      String name = week.products().get(p).name();
      int held = 0;
      for (int c = 0; c < week.classes().size(); c++) {
        int pallets = done.racks().pallets(p, c);
        held += pallets;
        if (pallets > 0) {
          stock.add(new Week.Stock(name, week.classes().get(c).name(), pallets));
        }
      }
      if (done.withoutLane().get(p) > 0) {
        withoutLane.put(name, done.withoutLane().get(p));
      }
      int in = arrived.applyAsInt(flow(p, 1)) - done.withoutLane().get(p);
      int out = Arrays.stream(opening[p]).sum() + in - held;
      stored += in;
      retrieved += out;
      left.put(name, out);
      moveOn(p, held, flow(p, 1).demand() - out);
    }

    /** What is owed is negative while pallets have left ahead of their demand. */
    private void moveOn(int p, int held, int owedAtFirst) {
      int available = held;
      int owed = owedAtFirst;
      for (int period = 2; period <= periods; period++) {
        Week.Flow flow = flow(p, period);
        available += supply.stored(flow);
        int due = Math.max(0, Math.min(available, owed + flow.demand()));
        postponed += Math.min(due, Math.max(0, owed));
        available -= due;
        owed += flow.demand() - due;
        if (due > 0 || planned.containsKey(List.of(p, period))) {
          flows.add(new Week.Flow(period - 1, flow.product(), flow.supply(), flow.extra(), due));
        }
      }
      if (owed > 0) {
        unmet.put(week.products().get(p).name(), owed);
      }
    }

    private Week.Flow flow(int p, int period) {
      return planned.getOrDefault(
          List.of(p, period), new Week.Flow(period, week.products().get(p).name(), 0, 0, 0));
    }

    PeriodOutcome outcome(int diverted) {
      flows.sort(Comparator.comparingInt(Week.Flow::period));
      return new PeriodOutcome(
          week.with(stock, flows),
          stored,
          retrieved,
          diverted,
          postponed,
          left,
          unmet,
          withoutLane);
    }
  }
}
