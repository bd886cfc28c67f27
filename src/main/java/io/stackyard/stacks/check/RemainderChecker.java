package io.stackyard.stacks.check;

import io.stackyard.message.Message;
import io.stackyard.solver.BrokenRuleException;
import io.stackyard.solver.CheckFault;
import io.stackyard.solver.Status;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.StackRefusal;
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
  public static Optional<Message> obstacle(Warehouse warehouse, Stock stock, List<Allotment> own) {
    try {
      own.stream()
          .filter(each -> !each.inSideArea())
          .forEach(new RemainderChecker(warehouse, stock)::fill);
      return Optional.empty();
    } catch (BrokenRuleException broken) {
      return Optional.of(broken.why());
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
      Optional<Message> obstacle = obstacle(day.warehouse(), day.stock(), own);
      require(obstacle.isEmpty(), obstacle.orElse(Message.NONE));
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
    PlanChecker.metresAreTrue(day.warehouse(), plan);
    require(plan.status() == Status.FEASIBLE && plan.bound() == null, "a repair proves no bound");
  }

  private void fill(Allotment next) {
    String product = next.product();
    String name = next.stack();
    int stack = layout.indexOf(name);
    require(stack >= 0, StackRefusal.PLACE_GONE.message(name));
    require(!layout.stack(stack).blocked(), StackRefusal.PLANNED_STACK_BLOCKED.message(name));
    require(
        product.equals(holder(stack).orElse(product)),
        StackRefusal.PLANNED_STACK_TAKEN.message(name));
    requireTakes(next.goods(), stack);
    require(
        next.ground() >= 0 && next.top() >= 0 && next.columns() > 0,
        StackRefusal.RECEIVES_NOTHING.message(name));
    int room = stock.freeGround(warehouse, product, stack);
    require(
        next.ground() <= room,
        StackRefusal.PLANNED_ROOM_GONE.message(name, Math.max(0, room), next.ground()));
    require(
        holder(stack).isPresent() || warehouse.successors().allow(previous, stack),
        StackRefusal.MAY_NOT_FOLLOW.message(name));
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
    Message top = StackRefusal.TOP_OF_PAIR.message(next.beside(), next.stack());
    require(layout.contiguous(beside, stack), StackRefusal.PLACE_GONE.message(top));
    requireTakes(next.goods(), beside);
    boolean full =
        holder(beside).equals(Optional.of(product))
            && stock.freeGround(warehouse, product, beside) <= 0;
    require(
        filled.contains(stack) && (full || filled.contains(beside)),
        StackRefusal.TOP_WITHOUT_BASE.message(top));
    int room = warehouse.top(product, beside, stack) - stock.columnsAt(Place.top(beside, stack));
    require(
        next.top() <= room,
        StackRefusal.PLANNED_ROOM_GONE.message(top, Math.max(0, room), next.top()));
  }

  private void requireTakes(Goods goods, int stack) {
    require(
        stock.takes(goods, stack),
        StackRefusal.PLANNED_STACK_HELD.message(layout.stack(stack).name()));
  }

  private Optional<String> holder(int stack) {
    return stock.at(Place.ground(stack)).map(Lot::product);
  }

  private static void require(boolean holds, String rule) {
    require(holds, CheckFault.PROGRAM_FAULT.message(rule));
  }

  private static void require(boolean holds, Message rule) {
    if (!holds) {
      throw new BrokenRuleException(rule);
    }
  }
}
