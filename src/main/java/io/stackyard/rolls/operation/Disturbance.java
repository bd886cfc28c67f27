package io.stackyard.rolls.operation;

import io.stackyard.rolls.check.MoveReplay;
import io.stackyard.rolls.check.OpenSteps;
import io.stackyard.rolls.model.MoveList;
import io.stackyard.rolls.model.Relocation;
import io.stackyard.rolls.model.Retrieval;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.solver.BrokenRuleException;
import java.util.BitSet;
import java.util.List;

/** For one lifted roll: which plans in force it would break in each strip. */
final class Disturbance {
  private final RollStock stock;
  private final int roll;
  private final int[] byStrip;

  Disturbance(RollStock stock, int roll, List<PlanProgress> plans) {
    this.stock = stock;
    this.roll = roll;
    byStrip = new int[stock.strips().size()];
    for (PlanProgress plan : plans) {
      if (plan.open().obstacleIn(stock).isEmpty()) {
        BitSet broken =
            plan.nextStepOf(stock.warehouse().rollName(roll))
                .map(own -> allButPlanned(plan.open(), own))
                .orElseGet(() -> needed(plan.open()));
        broken.stream().forEach(strip -> byStrip[strip] += weight(plan.open().plan()));
      }
    }
  }

  /** 0 if every plan stays possible. */
  int in(int strip) {
    return byStrip[strip];
  }

  /** A truck waits for a retrieval, so that outweighs both others. */
  private static int weight(MoveList plan) {
    return plan instanceof Retrieval ? 4 : plan instanceof Relocation ? 2 : 1;
  }

  /** A plan that moves the roll itself holds only in its own strip, and not always out of turn. */
  private BitSet allButPlanned(OpenSteps open, RollMove own) {
    BitSet broken = new BitSet();
    broken.set(0, byStrip.length);
    if (own.to() != null) {
      try {
        if (open.obstacleIn(MoveReplay.after(stock, List.of(own))).isEmpty()) {
          broken.clear(stock.warehouse().findStrip(own.to()));
        }
      } catch (BrokenRuleException tooEarly) {
        return broken;
      }
    }
    return broken;
  }

  /** The strips that the steps dig into, or fill so far that the roll would be one too many. */
  private BitSet needed(OpenSteps open) {
    RollWarehouse warehouse = stock.warehouse();
    MoveReplay replay = new MoveReplay(stock);
    BitSet needed = new BitSet();
    for (RollMove step : open.steps()) {
      if (replay.isMade(step)) {
        continue;
      }
      replay.make(step);
      int from = warehouse.findStrip(step.from());
      if (!step.arrives() && replay.height(step.from()) < stock.strips().get(from).size()) {
        needed.set(from);
      }
      if (step.to() != null && replay.freeKg(step.to()) < warehouse.kg(roll)) {
        needed.set(warehouse.findStrip(step.to()));
      }
    }
    return needed;
  }
}
