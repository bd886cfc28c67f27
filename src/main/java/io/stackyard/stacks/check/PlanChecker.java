package io.stackyard.stacks.check;

import io.stackyard.solver.BrokenRuleException;
import io.stackyard.solver.Status;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.OpenStack;
import io.stackyard.stacks.model.Pin;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.model.Step;
import io.stackyard.stacks.model.Travel;
import io.stackyard.stacks.model.Warehouse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Replays a plan against the rules, with none of the code that made it. */
public final class PlanChecker {
  private final Day day;
  private final Warehouse warehouse;
  private final Layout layout;
  private final Map<Integer, String> owners = new HashMap<>();
  private long penalty;
  private long explained;
  private int jumps;

  private PlanChecker(Day day) {
    this.day = day;
    this.warehouse = day.warehouse();
    this.layout = day.layout();
  }

  /**
   * @throws BrokenRuleException naming the first rule that the plan breaks
   */
  public static void check(Day day, Plan plan) {
    PlanChecker checker = new PlanChecker(day);
    checker.oneSequenceForEachProduct(plan);
    plan.sequences().forEach(checker::replay);
    checker.pinsAreMet();
    checker.figuresAreTrue(plan);
    claimsAreConsistent(plan);
  }

  private void oneSequenceForEachProduct(Plan plan) {
    List<Goods> planned = plan.sequences().stream().map(Sequence::goods).toList();
    List<Goods> listed = day.storage().stream().map(Demand::goods).toList();
    require(
        planned.size() == listed.size() && planned.containsAll(listed),
        "each product on the storage list needs one sequence");
  }

  private void replay(Sequence sequence) {
    String product = sequence.product();
    Optional<OpenStack> open = day.stock().openStack(warehouse, sequence.goods());
    require(open.isEmpty() || !sequence.stacks().isEmpty(), product + " must use its open stack");
    int line = day.indexOf(sequence.goods());
    int left = day.columns(line);
    int previous = Day.NONE;
    for (Step step : sequence.stacks()) {
      int stack = layout.indexOf(step.stack());
      require(stack >= 0, step.stack() + " is no stack");
      if (previous == Day.NONE && open.isPresent()) {
        require(stack == open.get().stack(), product + " must start at its open stack");
        receives(step, left, open.get().ground(), open.get().top());
      } else {
        mayTake(line, previous, stack);
        receives(
            step, left, warehouse.ground(product, stack), warehouse.top(product, previous, stack));
        penalty += warehouse.penalty(product, stack);
        jumps += previous != Day.NONE && !layout.contiguous(previous, stack) ? 1 : 0;
      }
      owners.put(stack, product);
      explained += step.cost();
      left -= step.columns();
      previous = stack;
    }
    same(product + "'s unplaced", left, sequence.unplaced());
  }

  private void mayTake(int line, int previous, int stack) {
    String product = day.product(line);
    String name = layout.stack(stack).name();
    require(staysEmpty(stack), name + " is not an empty stack");
    require(day.ground(line, stack) > 0, product + " may not stand in " + name);
    require(
        warehouse.successors().allow(previous, stack),
        name + " may not follow the stack before it");
  }

  private static void receives(Step step, int left, int groundRoom, int topRoom) {
    int ground = Math.min(left, groundRoom);
    int top = Math.min(left - ground, topRoom);
    require(ground + top > 0, step.stack() + " receives nothing");
    same("the ground of " + step.stack(), ground, step.ground());
    same("the top of " + step.stack(), top, step.top());
  }

  private void pinsAreMet() {
    for (Pin pin : day.pins()) {
      require(
          pin.product().equals(owners.get(pin.stack())),
          layout.stack(pin.stack()).name() + " is pinned to " + pin.product());
    }
  }

  private void figuresAreTrue(Plan plan) {
    long before = day.stock().available(layout);
    long after = layout.available(this::staysEmpty);
    same("availableBefore", before, plan.availableBefore());
    same("availableAfter", after, plan.availableAfter());
    same("score", after - penalty, plan.score());
    same(
        "unplaced", plan.sequences().stream().mapToLong(Sequence::unplaced).sum(), plan.unplaced());
    same("jumps", jumps, plan.jumps());
    same("the cost of all stacks", before - plan.score(), explained);
    metresAreTrue(warehouse, plan);
  }

  public static void metresAreTrue(Warehouse warehouse, Plan plan) {
    Travel travel = warehouse.travel();
    Long claimed = plan.metres();
    require(travel.isKnown() == (claimed != null), "a plan has metres if its floor has");
    if (claimed != null) {
      double metres = 0;
      for (Sequence sequence : plan.sequences()) {
        for (Step step : sequence.stacks()) {
          metres +=
              (step.ground() + step.top())
                  * travel.column(sequence.product(), warehouse.layout().indexOf(step.stack()));
        }
      }
      require(Math.abs(metres - (double) claimed) < 1, "metres is " + metres + ", not " + claimed);
    }
  }

  private static void claimsAreConsistent(Plan plan) {
    Long bound = plan.bound();
    require(plan.status().hasPlan(), "a plan is optimal or feasible");
    require(bound == null || bound >= plan.score(), "the bound is below the score");
    require(
        plan.status() != Status.OPTIMAL || (bound != null && bound == plan.score()),
        "an optimal plan needs a bound equal to its score");
  }

  private boolean staysEmpty(int stack) {
    return day.stock().isEmpty(layout, stack) && !owners.containsKey(stack);
  }

  private static void same(String figure, long actual, long claimed) {
    if (actual != claimed) {
      throw new BrokenRuleException(figure + " is " + actual + ", not " + claimed);
    }
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new BrokenRuleException(rule);
    }
  }
}
