package io.stackyard.rolls.check;

import io.stackyard.message.Message;
import io.stackyard.rolls.model.MoveList;
import io.stackyard.rolls.model.Retrieval;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollRefusal;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.solver.BrokenRuleException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * The steps of a plan that nobody has confirmed yet, held against a stock that may have changed
 * since the plan was made. A step whose roll is already in place is passed over.
 */
public record OpenSteps(MoveList plan, int confirmed) {
  public List<RollMove> steps() {
    return plan.trips().subList(confirmed, plan.trips().size());
  }

  /** How many of the next steps the stock shows as made. A roll without room waits for a driver. */
  public int madeIn(RollStock stock) {
    MoveReplay replay = new MoveReplay(stock);
    return (int)
        steps().stream()
            .takeWhile(step -> (step.to() != null || step.ships()) && replay.isMade(step))
            .count();
  }

  /** Why the steps cannot be carried out, if they cannot. The rating plays no part. */
  public Optional<Message> obstacleIn(RollStock stock) {
    MoveReplay replay = new MoveReplay(stock);
    LocalDate shipping = LocalDate.MIN;
    int number = confirmed;
    try {
      for (RollMove step : steps()) {
        number++;
        if (!replay.isMade(step)) {
          replay.make(step);
          shipping =
              step.ships() ? requireInTurn(stock.warehouse(), step.roll(), shipping) : shipping;
        }
      }
      return Optional.empty();
    } catch (BrokenRuleException impossible) {
      return Optional.of(RollRefusal.AT_STEP.message(number, impossible.why()));
    }
  }

  private LocalDate requireInTurn(RollWarehouse warehouse, String roll, LocalDate previous) {
    LocalDate date = warehouse.orderOf(warehouse.findRoll(roll)).shipDate();
    MoveReplay.require(
        plan instanceof Retrieval retrieval
            && !date.isAfter(retrieval.until())
            && !date.isBefore(previous),
        RollRefusal.SHIPS_OUT_OF_TURN,
        roll);
    return date;
  }
}
