package io.stackyard.rolls.check;

import static io.stackyard.rolls.check.MoveReplay.require;

import io.stackyard.rolls.model.Rating;
import io.stackyard.rolls.model.Relocation;
import io.stackyard.rolls.model.Retrieval;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollPlacement;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.ShippingList;
import io.stackyard.rolls.model.Stocking;
import io.stackyard.solver.Status;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/** Replays results and counts their figures again, with none of the searches' code. */
public final class RollChecker {
  /** A full rating for every move of a long list would take longer than the search. */
  private static final int CURVE_SAMPLES = 4;

  private RollChecker() {}

  public static void check(RollStock start, List<Integer> arrivals, Stocking result) {
    List<RollPlacement> placements = result.placements();
    require(
        placements.stream()
            .map(RollPlacement::roll)
            .toList()
            .equals(arrivals.stream().map(start.warehouse()::rollName).toList()),
        "There must be one placement for each arrival, in sequence.");
    MoveReplay replay = new MoveReplay(start);
    int unplaced = 0;
    for (RollPlacement placement : placements) {
      if (placement.strip() != null) {
        replay.put(placement.roll(), placement.strip());
      } else {
        unplaced++;
        require(
            !replay.hasRoomFor(start.warehouse().findRoll(placement.roll())),
            "Roll %s is unplaced although a strip has room.",
            placement.roll());
      }
    }
    require(unplaced == result.unplaced(), "%s rolls are unplaced.", unplaced);
    requireRating(start, result.before());
    requireRating(replay.stock(), result.after());
  }

  public static void check(RollStock start, int mostMoves, Relocation result) {
    List<RollMove> moves = result.moves();
    require(moves.size() <= mostMoves, "%s moves are more than %s.", moves.size(), mostMoves);
    require(result.curve().size() == moves.size(), "The curve must have a point for each move.");
    MoveReplay replay = new MoveReplay(start);
    int stride = moves.size() / CURVE_SAMPLES + 1;
    for (int made = 0; made < moves.size(); made++) {
      require(moves.get(made).to() != null, "Roll %s must not ship.", moves.get(made).roll());
      require(!moves.get(made).arrives(), "Roll %s is not in stock.", moves.get(made).roll());
      replay.make(moves.get(made));
      if ((moves.size() - 1 - made) % stride == 0) {
        requireRating(replay.stock(), result.curve().get(made));
      }
    }
    requireRating(start, result.before());
    requireRating(replay.stock(), result.after());
    require(result.after().compareTo(result.before()) <= 0, "The moves raise E.");
  }

  public static void check(RollStock start, ShippingList list, Retrieval result) {
    RollWarehouse warehouse = start.warehouse();
    LocalDate until = list.until();
    BitSet listed = list.rollsIn(start);
    Deque<LocalDate> due =
        listed.stream()
            .mapToObj(roll -> warehouse.orderOf(roll).shipDate())
            .sorted()
            .collect(Collectors.toCollection(ArrayDeque::new));
    require(due.size() == result.shipped(), "%s rolls are due by %s.", due.size(), until);
    MoveReplay replay = new MoveReplay(start);
    for (RollMove step : result.steps()) {
      require(!step.arrives(), "Roll %s is not in stock.", step.roll());
      replay.make(step);
      if (step.to() == null) {
        LocalDate date = warehouse.orderOf(warehouse.findRoll(step.roll())).shipDate();
        require(date.equals(due.poll()), "Roll %s ships out of turn.", step.roll());
        require(
            listed.get(warehouse.findRoll(step.roll())), "Roll %s is not to ship.", step.roll());
      }
    }
    require(due.isEmpty(), "%s rolls due by %s are still in stock.", due.size(), until);
    int relocations = result.steps().size() - result.shipped();
    require(relocations == result.relocations(), "There are %s relocations.", relocations);
    require(result.lowerBound() <= relocations, "The lower bound is above the plan.");
    require(
        result.status() != Status.OPTIMAL || result.lowerBound() == relocations,
        "The plan is called optimal, but does not reach its bound.");
  }

  private static void requireRating(RollStock stock, BigDecimal claimed) {
    BigDecimal rating = Rating.of(stock).total();
    require(rating.compareTo(claimed) == 0, "E is %s, not %s.", rating, claimed);
  }
}
