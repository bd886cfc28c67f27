package io.stackyard.rolls.search.repair;

import io.stackyard.rolls.model.MoveList;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollPlacement;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.Stocking;
import io.stackyard.rolls.search.Yard;
import io.stackyard.rolls.search.stocking.Stocker;
import java.util.ArrayList;
import java.util.List;

/**
 * A roll that is still to come keeps its strip while that has room, and otherwise gets the best.
 */
public final class StockingRepair {
  private StockingRepair() {}

  public static Stocking of(RollStock stock, List<RollMove> steps) {
    RollWarehouse warehouse = stock.warehouse();
    Yard yard = Yard.of(stock);
    long before = yard.rating();
    Stocker stocker = new Stocker(yard, Stocker.Method.BEST);
    List<RollPlacement> placements = new ArrayList<>();
    for (RollMove step : steps) {
      int roll = warehouse.findRoll(step.roll());
      if (roll >= 0 && !yard.produced(roll)) {
        placements.add(
            step.to() == null
                ? stocker.place(roll)
                : stocker.keep(roll, warehouse.findStrip(step.to())));
      }
    }
    return Stocking.of(MoveList.REPAIR, before, yard.rating(), placements);
  }
}
