package io.stackyard.rolls.search.retrieval;

import io.stackyard.message.Message;
import io.stackyard.rolls.model.Order;
import io.stackyard.rolls.model.Retrieval;
import io.stackyard.rolls.model.Roll;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollRefusal;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.ShippingList;
import io.stackyard.solver.Budget;
import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Status;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Ships every stocked roll that is due, with the fewest relocations. Ever wider beams shorten the
 * plan, in turn with a branch and bound that raises the bound. An iteration is one state judged.
 */
public final class Retriever {
  private static final int WIDEST = 20_000;
  private static final int GROWTH = 3;

  /** With a wider gap than this a proof is out of reach, and gets little of the work. */
  private static final int PROVABLE_GAP = 4;

  /** How the plan is found. */
  public enum Method {
    BEST,
    /** The first plan, without any search for a shorter one. */
    GREEDY
  }

  private Retriever() {}

  /**
   * Plans.
   *
   * @throws NoPlanException if some roll cannot be dug out
   */
  public static Retrieval plan(RollStock whole, ShippingList list, Method method, Budget budget) {
    RollStock stock = withOthersPostponed(whole, list);
    LocalDate until = list.until();
    Optional<Message> obstacle = UnreachableRolls.find(stock, until);
    if (obstacle.isPresent()) {
      throw NoPlanException.proven(obstacle.get());
    }
    Bay bay = new Bay(stock, until);
    int root = bay.mark();
    int bound = new LowerBound(bay).remaining();
    clear(stock, bay, budget);
    RetrievalIncumbent incumbent = new RetrievalIncumbent(bay, bound, budget);
    bay.undoTo(root);
    if (method == Method.BEST && !incumbent.finished()) {
      improve(bay, incumbent, budget);
    }
    List<RollMove> steps = named(stock.warehouse(), incumbent.steps());
    return Retrieval.of(
        method.name().toLowerCase(Locale.ROOT), whole.warehouse(), list, steps, incumbent.bound());
  }

  /** The searches know only dates, so each roll that is not listed gets one after the last. */
  private static RollStock withOthersPostponed(RollStock stock, ShippingList list) {
    RollWarehouse warehouse = stock.warehouse();
    BitSet listed = list.rollsIn(stock);
    List<Order> orders = new ArrayList<>(warehouse.orders());
    orders.add(new Order("", "", list.until().plusDays(1), true));
    List<Roll> rolls = new ArrayList<>();
    for (Roll roll : warehouse.rolls()) {
      rolls.add(
          listed.get(rolls.size())
              ? roll
              : new Roll(roll.name(), orders.size() - 1, roll.kg(), roll.small()));
    }
    return new RollStock(
        new RollWarehouse(warehouse.strips(), orders, rolls, warehouse.weights()), stock.strips());
  }

  private static void clear(RollStock stock, Bay bay, Budget budget) {
    GreedyRetrieval greedy = new GreedyRetrieval(bay);
    BestFirstSearch bestFirst = new BestFirstSearch(bay, budget);
    while (!greedy.finish(Integer.MAX_VALUE)) {
      Status status = bestFirst.shipOne();
      if (!status.hasPlan()) {
        int target = greedy.target();
        int roll = bay.roll(target, bay.height(target) - 1 - bay.cover(target));
        int home = 0;
        while (!stock.strips().get(home).contains(roll)) {
          home++;
        }
        Message name = UnreachableRolls.name(stock.warehouse(), roll, home);
        throw status == Status.INFEASIBLE
            ? NoPlanException.proven(RollRefusal.ROLL_UNREACHABLE.message(name))
            : NoPlanException.noneFound(RollRefusal.ROLL_NOT_REACHED.message(name));
      }
    }
  }

  private static void improve(Bay bay, RetrievalIncumbent incumbent, Budget budget) {
    RetrievalBeam beam = new RetrievalBeam(bay, incumbent, budget.limits().seed());
    IterativeDeepening proof = new IterativeDeepening(bay, incumbent);
    int width = 1;
    while (!incumbent.finished()) {
      double began = budget.secondsUsed();
      long before = incumbent.iterations();
      beam.sweep(width);
      long work = incumbent.iterations() - before + width;
      boolean near = incumbent.relocations() - incumbent.bound() <= PROVABLE_GAP;
      proof.advance(near ? 40 * work : work);
      width = nextWidth(width, budget.secondsUsed() - began, budget);
    }
  }

  /**
   * A beam that the clock cuts off is wasted, so the last one is sized to the time that is left.
   */
  private static int nextWidth(int width, double seconds, Budget budget) {
    double affordable = 0.9 * width * budget.secondsLeft() / seconds;
    boolean last = budget.limits().iterations().isEmpty() && affordable < 2.0 * GROWTH * width;
    return (int) Math.max(1, Math.min(WIDEST, last ? affordable : GROWTH * width));
  }

  private static List<RollMove> named(RollWarehouse warehouse, int[] steps) {
    List<RollMove> moves = new ArrayList<>();
    for (int i = 0; i < steps.length; i += 3) {
      String to = steps[i + 2] == Bay.SHIPPED ? null : warehouse.stripName(steps[i + 2]);
      moves.add(new RollMove(warehouse.rollName(steps[i]), warehouse.stripName(steps[i + 1]), to));
    }
    return moves;
  }
}
