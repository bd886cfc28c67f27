package io.stackyard.stacks.check;

import io.stackyard.solver.BrokenRuleException;
import io.stackyard.solver.Status;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Checks that what is left of a plan can be carried out. {@link PlanChecker} knows a morning's
 * plan, whose sequences start at the open stack. Halfway through the day, a sequence may go on with
 * a top on a stack that is already full, so this asks only that every column fits where it is sent.
 */
public final class RemainderChecker {
  private final Warehouse warehouse;
  private final Layout layout;
  private final Stock stock;
  private final Set<Integer> filled = new HashSet<>();
  private int previous = Day.NONE;

  private RemainderChecker(Warehouse warehouse, Stock stock) {
    this.warehouse = warehouse;
    this.layout = warehouse.layout();
    this.stock = stock;
  }

  /** Why one product's allotments cannot be filled in this order, if they cannot. */
  public static Optional<String> obstacle(Warehouse warehouse, Stock stock, List<Allotment> own) {
    try {
      own.stream()
          .filter(each -> !each.inSideArea())
          .forEach(new RemainderChecker(warehouse, stock)::fill);
      return Optional.empty();
    } catch (BrokenRuleException broken) {
      return Optional.of(String.valueOf(broken.getMessage()));
    }
  }

  /**
   * @throws BrokenRuleException naming the first rule that the plan breaks
   */
  public static void check(Day day, Plan plan) {
    Layout layout = day.layout();
    List<Allotment> all = Allotment.of(plan, layout, day.stock());
    Set<String> taken = new HashSet<>();
    Map<Goods, Integer> columns = new HashMap<>();
    for (Allotment each : all) {
      require(each.inSideArea() || taken.add(each.stack()), each.stack() + " is promised twice");
      columns.merge(each.goods(), each.columns(), Integer::sum);
    }
    require(
        columns.equals(
            day.storage().stream().collect(Collectors.toMap(Demand::goods, Demand::columns))),
        "the sequences must add up to the storage list");
    for (List<Allotment> own : Allotment.byGoods(all).values()) {
      Optional<String> obstacle = obstacle(day.warehouse(), day.stock(), own);
      require(obstacle.isEmpty(), obstacle.orElse(""));
    }
    long penalty = 0;
    long unplaced = 0;
    for (Allotment each : all) {
      int stack = layout.indexOf(each.stack());
      unplaced += each.inSideArea() ? each.columns() : 0;
      penalty +=
          stack >= 0 && day.isEmpty(stack) ? day.warehouse().penalty(each.product(), stack) : 0;
    }
    long after = layout.available(s -> day.isEmpty(s) && !taken.contains(layout.stack(s).name()));
    require(
        plan.availableBefore() == day.available(),
        "availableBefore is not " + plan.availableBefore());
    require(plan.availableAfter() == after, "availableAfter is " + after);
    require(plan.score() == after - penalty, "score is " + (after - penalty));
    require(plan.unplaced() == unplaced, "unplaced is " + unplaced);
    require(plan.status() == Status.FEASIBLE && plan.bound() == null, "a repair proves no bound");
  }

  private void fill(Allotment next) {
    String product = next.product();
    String name = next.stack();
    int stack = layout.indexOf(name);
    require(stack >= 0, name + " no longer exists");
    require(!layout.stack(stack).blocked(), name + " is blocked");
    require(product.equals(holder(stack).orElse(product)), name + " is no longer empty");
    requireTakes(next.goods(), stack);
    require(
        next.ground() >= 0 && next.top() >= 0 && next.columns() > 0, name + " receives nothing");
    int room = stock.freeGround(warehouse, product, stack);
    require(
        next.ground() <= room,
        name + " has room for " + Math.max(0, room) + " columns, not " + next.ground());
    require(
        holder(stack).isPresent() || warehouse.successors().allow(previous, stack),
        name + " may not follow the stack before it");
    if (next.ground() == room && warehouse.ground(product, stack) > 0) {
      filled.add(stack);
    }
    if (next.top() > 0) {
      build(next, stack, layout.indexOf(next.beside()));
    }
    previous = stack;
  }

  private void build(Allotment next, int stack, int beside) {
    String product = next.product();
    String top = "the top " + next.beside() + "+" + next.stack();
    require(layout.contiguous(beside, stack), top + " no longer exists");
    requireTakes(next.goods(), beside);
    boolean full =
        holder(beside).equals(Optional.of(product))
            && stock.freeGround(warehouse, product, beside) <= 0;
    require(
        filled.contains(stack) && (full || filled.contains(beside)),
        top + " would not rest on two full stacks");
    int room = warehouse.top(product, beside, stack) - stock.columnsAt(Place.top(beside, stack));
    require(
        next.top() <= room,
        top + " has room for " + Math.max(0, room) + " columns, not " + next.top());
  }

  private void requireTakes(Goods goods, int stack) {
    require(
        stock.takes(goods, stack),
        layout.stack(stack).name() + " is on hold, or holds another batch");
  }

  private Optional<String> holder(int stack) {
    return stock.at(Place.ground(stack)).map(Lot::product);
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new BrokenRuleException(rule);
    }
  }
}
