package io.stackyard.lanes.check;

import io.stackyard.lanes.model.ClassUse;
import io.stackyard.lanes.model.Costs;
import io.stackyard.lanes.model.LaneRefusal;
import io.stackyard.lanes.model.Levelling;
import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.Orders;
import io.stackyard.lanes.model.PalletMove;
import io.stackyard.lanes.model.Solution;
import io.stackyard.lanes.model.Supply;
import io.stackyard.lanes.model.Week;
import io.stackyard.message.Message;
import io.stackyard.solver.BrokenRuleException;
import io.stackyard.solver.CheckFault;
import io.stackyard.solver.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked plan with its figures.
 *
 * @param bound a proven lower limit of the cost of any plan under the same rules
 * @param reserve the rule for extra pallets: those that arrive take these places, in this order
 * @param closingStock after the last period, if no reserved pallet comes. Runs of release 1.0.0
 *     lack it.
 */
public record LanePlan(
    Status status,
    double cost,
    double bound,
    int model,
    Supply supply,
    Costs costs,
    Levelling levelling,
    SupplyReplay replay,
    List<PalletMove> store,
    List<PalletMove> reserve,
    List<PalletMove> retrieve,
    List<ClassUse> use,
    @Nullable List<Week.Stock> closingStock) {
  private static final double TOLERANCE = 1e-6;

  /** Checks a solution's orders, and replays them against drawn supplies. */
  public static LanePlan of(
      Week week, ModelVariant rules, Solution solution, int draws, long seed) {
    Orders orders = solution.orders();
    LaneChecker.Account account = LaneChecker.check(week, rules, orders);
    return new LanePlan(
        solution.status(),
        solution.cost(),
        solution.bound(),
        rules.model(),
        rules.supply(),
        account.costs(),
        account.levelling(),
        SupplyReplay.of(week, rules, orders, draws, seed),
        orders.store(),
        orders.reserve(),
        orders.retrieve(),
        account.use(),
        week.closingStock(orders));
  }

  public ModelVariant rules() {
    return new ModelVariant(model, supply);
  }

  public Orders orders() {
    return new Orders(store, reserve, retrieve);
  }

  /** The share of the cost that a better plan could save at most. */
  public double gap() {
    return cost == 0 ? 0 : Math.max(0, 1 - bound / cost);
  }

  /**
   * Checks the orders, and all that the plan claims about them.
   *
   * @throws BrokenRuleException naming the first fault
   */
  public void check(Week week, ModelVariant rules) {
    require(rules.equals(rules()), "the plan is for another model or supply");
    LaneChecker.Account account = LaneChecker.check(week, rules, orders());
    double total = account.costs().total();
    require(close(cost, total), LaneRefusal.COST_CHANGED.message(total, cost));
    require(
        account.equals(new LaneChecker.Account(costs, levelling, use)),
        LaneRefusal.FIGURES_CHANGED.message());
    require(
        closingStock == null || closingStock.equals(week.closingStock(orders())),
        LaneRefusal.CLOSING_STOCK_CHANGED.message());
    require(bound <= cost || close(bound, cost), "the bound is above the cost");
    require(
        status == Status.FEASIBLE || (status == Status.OPTIMAL && close(bound, cost)),
        "the bound does not prove the status " + status);
    require(supply != Supply.ROBUST || replay.failures() == 0, "a robust plan failed in replay");
  }

  private static boolean close(double a, double b) {
    return Math.abs(a - b) <= TOLERANCE * Math.max(1, Math.abs(b));
  }

  private static void require(boolean holds, String otherwise) {
    require(holds, CheckFault.PROGRAM_FAULT.message(otherwise));
  }

  private static void require(boolean holds, Message otherwise) {
    if (!holds) {
      throw new BrokenRuleException(otherwise);
    }
  }
}
