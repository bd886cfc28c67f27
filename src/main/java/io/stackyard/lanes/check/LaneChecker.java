package io.stackyard.lanes.check;

import io.stackyard.lanes.check.PeriodOrders.Arrival;
import io.stackyard.lanes.check.PeriodOrders.Period;
import io.stackyard.lanes.check.PeriodOrders.Step;
import io.stackyard.lanes.model.ClassUse;
import io.stackyard.lanes.model.Costs;
import io.stackyard.lanes.model.LaneClass;
import io.stackyard.lanes.model.LaneRefusal;
import io.stackyard.lanes.model.Levelling;
import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.Orders;
import io.stackyard.lanes.model.Supply;
import io.stackyard.lanes.model.Week;
import io.stackyard.message.Message;
import io.stackyard.solver.BrokenRuleException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Carries out a plan's orders period by period, with none of the search's code. */
public final class LaneChecker {
  /** The figures of orders that keep every rule. */
  public record Account(Costs costs, Levelling levelling, List<ClassUse> use) {}

  private final Week week;
  private final ModelVariant rules;
  private final PeriodOrders byPeriod;
  private final CostTally tally;
  private final int[][] stock;
  private final int[][] extra;
  private final int[] ahead;
  private final List<ClassUse> use = new ArrayList<>();
  private int mostAhead;

  private LaneChecker(Week week, ModelVariant rules, Orders orders) {
    this.week = week;
    this.rules = rules;
    byPeriod = new PeriodOrders(week, orders);
    tally = new CostTally(week, rules, byPeriod.periods().size());
    stock = byPeriod.openingStock();
    extra = new int[week.products().size()][week.classes().size()];
    ahead = new int[week.products().size()];
  }

  /**
   * Checks the orders, and works out their figures.
   *
   * @throws BrokenRuleException naming the first rule that they break
   */
  public static Account check(Week week, ModelVariant rules, Orders orders) {
    return new LaneChecker(week, rules, orders).carryOut();
  }

  /** The first rule that the orders break, if they break one. */
  public static Optional<Message> fault(Week week, ModelVariant rules, Orders orders) {
    try {
      check(week, rules, orders);
      return Optional.empty();
    } catch (BrokenRuleException broken) {
      return Optional.of(broken.why());
    }
  }

  private Account carryOut() {
    for (int t = 0; t < byPeriod.periods().size(); t++) {
      Period period = byPeriod.periods().get(t);
      allArePlaced(
          t, period, period.store(), rules.supply()::stored, LaneRefusal.STORE_ORDERS_DIFFER);
      allArePlaced(
          t, period, period.reserve(), rules.supply()::reserved, LaneRefusal.RESERVE_ORDERS_DIFFER);
      store(t, period);
      lanesSuffice(t, period);
      retrieve(t, period);
      demandIsMet(t, period);
      outfeedHasRoom(t);
    }
    return new Account(
        tally.costs(),
        new Levelling(tally.overTime(), tally.overClass(), mostAhead),
        List.copyOf(use));
  }

  private void allArePlaced(
      int t, Period period, List<Step> steps, ToIntFunction<Week.Flow> due, LaneRefusal otherwise) {
    long[] surplus = new long[ahead.length];
    steps.forEach(step -> surplus[step.product()] += step.pallets());
    period.flows().forEach(arrival -> surplus[arrival.product()] -= due.applyAsInt(arrival.flow()));
    for (int p = 0; p < surplus.length; p++) {
      if (surplus[p] != 0) {
        throw broken(t, p, otherwise.message(surplus[p]));
      }
    }
  }

  private void store(int t, Period period) {
    for (Step step : period.store()) {
      stock[step.product()][step.laneClass()] += step.pallets();
      tally.store(t, step.product(), step.laneClass(), step.pallets());
    }
    if (rules.supply() == Supply.RESERVED) {
      Arrays.stream(extra).forEach(classes -> Arrays.fill(classes, 0));
    }
    for (Step step : period.reserve()) {
      extra[step.product()][step.laneClass()] += step.pallets();
      tally.storeExtra(step.product(), step.laneClass(), step.pallets());
    }
  }

  private void lanesSuffice(int t, Period period) {
    int[] stored = byClass(period.store());
    int[] reserved = byClass(period.reserve());
    int[] retrieved = byClass(period.retrieve());
    for (int c = 0; c < stored.length; c++) {
      LaneClass lanes = week.classes().get(c);
      int filled = 0;
      for (int p = 0; p < stock.length; p++) {
        filled +=
            rules.supply() == Supply.ROBUST
                ? lanes.lanesFor(stock[p][c] + extra[p][c])
                : lanes.lanesFor(stock[p][c]) + lanes.lanesFor(extra[p][c]);
      }
      if (filled > lanes.lanes()) {
        throw broken(t, LaneRefusal.LANES_OVERFILLED.message(lanes.name(), lanes.lanes(), filled));
      }
      use.add(
          new ClassUse(
              t + 1,
              lanes.name(),
              lanes.floor(),
              lanes.lanes(),
              filled,
              stored[c],
              reserved[c],
              retrieved[c]));
    }
  }

  private void retrieve(int t, Period period) {
    for (Step step : period.retrieve()) {
      stock[step.product()][step.laneClass()] -= step.pallets();
      if (stock[step.product()][step.laneClass()] < 0) {
        throw broken(
            t,
            step.product(),
            LaneRefusal.NEGATIVE_STOCK.message(week.classes().get(step.laneClass()).name()));
      }
      ahead[step.product()] += step.pallets();
      tally.retrieve(t, step.laneClass(), step.pallets());
    }
  }

  private void demandIsMet(int t, Period period) {
    for (Arrival arrival : period.flows()) {
      ahead[arrival.product()] -= arrival.flow().demand();
    }
    boolean mayBeEarly = rules.retrievesEarly() && t < byPeriod.periods().size() - 1;
    for (int p = 0; p < ahead.length; p++) {
      if (ahead[p] < 0) {
        throw broken(t, p, LaneRefusal.RETRIEVED_LATE.message(-ahead[p]));
      }
      if (ahead[p] > 0 && !mayBeEarly) {
        throw broken(t, p, LaneRefusal.RETRIEVED_TOO_MANY.message(ahead[p]));
      }
    }
  }

  private void outfeedHasRoom(int t) {
    int waiting = Arrays.stream(ahead).sum();
    mostAhead = Math.max(mostAhead, waiting);
    if (waiting > week.outfeedPallets().orElse(Integer.MAX_VALUE)) {
      throw broken(t, LaneRefusal.OUTFEED_OVERFULL.message(waiting));
    }
  }

  private int[] byClass(List<Step> steps) {
    int[] pallets = new int[week.classes().size()];
    steps.forEach(step -> pallets[step.laneClass()] += step.pallets());
    return pallets;
  }

  private BrokenRuleException broken(int t, int product, Message rule) {
    return broken(t, Message.join(": ", List.of(week.products().get(product).name(), rule)));
  }

  private static BrokenRuleException broken(int t, Message rule) {
    return new BrokenRuleException(LaneRefusal.IN_PERIOD.message(t + 1, rule));
  }
}
