package io.stackyard.rolls.search.repair;

import static java.util.Objects.requireNonNull;

import io.stackyard.rolls.model.MoveList;
import io.stackyard.rolls.model.Relocation;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.TermWeights;
import io.stackyard.rolls.search.Yard;
import io.stackyard.solver.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * Tidying is never urgent, so a move that has become impossible is dropped. The list then ends
 * where E is lowest, since the last moves may only have made room for one that is gone.
 */
public final class RelocationRepair {
  private RelocationRepair() {}

  public static Relocation of(RollStock stock, List<RollMove> steps) {
    RollWarehouse warehouse = stock.warehouse();
    Yard yard = Yard.of(stock);
    long before = yard.rating();
    long lowest = before;
    int worthMaking = 0;
    List<RollMove> moves = new ArrayList<>();
    List<BigDecimal> curve = new ArrayList<>();
    for (RollMove step : steps) {
      int roll = warehouse.findRoll(step.roll());
      int from = warehouse.findStrip(step.from());
      int to = warehouse.findStrip(requireNonNull(step.to()));
      if (roll >= 0
          && from >= 0
          && to >= 0
          && yard.stripOf(roll) == from
          && yard.pile(from).front() == roll
          && yard.fits(roll, to)) {
        yard.move(from, to);
        long rating = yard.rating();
        moves.add(step);
        curve.add(TermWeights.points(rating));
        if (rating < lowest) {
          lowest = rating;
          worthMaking = moves.size();
        }
      }
    }
    return new Relocation(
        MoveList.REPAIR,
        Status.FEASIBLE,
        TermWeights.points(before),
        TermWeights.points(lowest),
        moves.subList(0, worthMaking),
        curve.subList(0, worthMaking));
  }
}
