package io.stackyard.lanes.check;

import io.stackyard.lanes.model.LaneRefusal;
import io.stackyard.lanes.model.Orders;
import io.stackyard.lanes.model.PalletMove;
import io.stackyard.lanes.model.Week;
import io.stackyard.solver.BrokenRuleException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A week's flows and a plan's orders, period by period, with names turned into places. */
final class PeriodOrders {
  /** A move, by the places of its product and class. */
  record Step(int product, int laneClass, int pallets) {}

  /** A flow, with the place of its product. */
  record Arrival(int product, Week.Flow flow) {}

  /** One period. A product has at most one arrival in it. */
  record Period(List<Arrival> flows, List<Step> store, List<Step> reserve, List<Step> retrieve) {}

  private final Week week;
  private final Map<String, Integer> products;
  private final Map<String, Integer> classes;
  private final List<Period> periods = new ArrayList<>();

  PeriodOrders(Week week, Orders orders) {
    this.week = week;
    products = week.productIndex();
    classes = week.classIndex();
    for (int t = week.periods(); t > 0; t--) {
      periods.add(
          new Period(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
    }
    Map<List<Object>, Week.Flow> flows = new LinkedHashMap<>();
    week.flows()
        .forEach(
            flow -> flows.merge(List.of(flow.period(), flow.product()), flow, PeriodOrders::sum));
    for (Week.Flow flow : flows.values()) {
      periods
          .get(flow.period() - 1)
          .flows()
          .add(new Arrival(place(products, flow.product()), flow));
    }
    enter(orders.store(), Period::store);
    enter(orders.reserve(), Period::reserve);
    enter(orders.retrieve(), Period::retrieve);
  }

  List<Period> periods() {
    return periods;
  }

  /** A new array of the pallets before the first period, by product and class. */
  int[][] openingStock() {
    int[][] pallets = new int[products.size()][classes.size()];
    for (Week.Stock row : week.stock()) {
      pallets[place(products, row.product())][place(classes, row.laneClass())] += row.pallets();
    }
    return pallets;
  }

  private void enter(List<PalletMove> moves, Function<Period, List<Step>> list) {
    for (PalletMove move : moves) {
      if (move.period() < 1 || move.period() > periods.size() || move.pallets() < 0) {
        throw new BrokenRuleException(LaneRefusal.ORDER_OUTSIDE_PERIODS.message(move));
      }
      list.apply(periods.get(move.period() - 1))
          .add(
              new Step(
                  place(products, move.product()),
                  place(classes, move.laneClass()),
                  move.pallets()));
    }
  }

  private static Week.Flow sum(Week.Flow a, Week.Flow b) {
    return new Week.Flow(
        a.period(),
        a.product(),
        a.supply() + b.supply(),
        a.extra() + b.extra(),
        a.demand() + b.demand());
  }

  private static int place(Map<String, Integer> places, String name) {
    Integer place = places.get(name);
    if (place == null) {
      throw new BrokenRuleException(LaneRefusal.NO_SUCH_PRODUCT_OR_CLASS.message(name));
    }
    return place;
  }
}
