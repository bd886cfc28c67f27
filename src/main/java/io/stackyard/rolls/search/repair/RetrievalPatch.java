package io.stackyard.rolls.search.repair;

import static java.util.Objects.requireNonNull;

import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.search.Pile;
import io.stackyard.rolls.search.Yard;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows the steps of a retrieval on a stock that has changed. A roll that stands in the way goes
 * to the strip that the later steps need least. A due roll that cannot be reached stays.
 */
final class RetrievalPatch {
  private static final int NOWHERE = -1;

  private final RollWarehouse warehouse;
  private final Yard yard;
  private final BitSet toShip;
  private final @Nullable RollMove barred;
  private final List<RollMove> made = new ArrayList<>();
  private List<RollMove> later = List.of();

  RetrievalPatch(RollStock stock, BitSet toShip, @Nullable RollMove barred) {
    this.warehouse = stock.warehouse();
    this.yard = Yard.of(stock);
    this.toShip = toShip;
    this.barred = barred;
  }

  List<RollMove> follow(List<RollMove> steps) {
    List<RollMove> guide = inDateOrder(steps);
    for (int i = 0; i < guide.size(); i++) {
      later = guide.subList(i + 1, guide.size());
      RollMove step = guide.get(i);
      if (step.ships()) {
        ship(roll(step));
      } else {
        relocate(roll(step), step);
      }
    }
    while (!made.isEmpty() && !made.get(made.size() - 1).ships()) {
      made.remove(made.size() - 1);
    }
    return made;
  }

  /** If dates have changed the order of shipping, the old relocations are of no use. */
  private List<RollMove> inDateOrder(List<RollMove> steps) {
    List<RollMove> known =
        steps.stream()
            .filter(step -> roll(step) >= 0 && (!step.ships() || toShip.get(roll(step))))
            .toList();
    List<RollMove> shipments = known.stream().filter(RollMove::ships).toList();
    List<RollMove> byDate =
        shipments.stream()
            .sorted(Comparator.comparingInt(step -> warehouse.day(roll(step))))
            .toList();
    return byDate.equals(shipments) ? known : byDate;
  }

  private void ship(int roll) {
    if (toShip.get(roll) && uncover(roll)) {
      shipFront(roll);
    }
    toShip.clear(roll);
  }

  /** A roll that stands elsewhere by now is out of the way already. */
  private void relocate(int roll, RollMove step) {
    int from = yard.stripOf(roll);
    if (from != Yard.LIFTED && from == warehouse.findStrip(step.from()) && uncover(roll)) {
      int planned = warehouse.findStrip(requireNonNull(step.to()));
      int to = planned >= 0 && takes(planned, roll) ? planned : leastNeeded(roll);
      if (to != NOWHERE) {
        moveFront(roll, to);
      }
    }
  }

  private boolean uncover(int roll) {
    Pile pile = yard.pile(yard.stripOf(roll));
    while (pile.front() != roll) {
      int front = pile.front();
      if (mayShip(front)) {
        shipFront(front);
      } else {
        int to = leastNeeded(front);
        if (to == NOWHERE) {
          return false;
        }
        moveFront(front, to);
      }
    }
    return true;
  }

  private boolean mayShip(int roll) {
    return toShip.get(roll)
        && toShip.stream().allMatch(other -> warehouse.day(other) >= warehouse.day(roll));
  }

  /** A strip that no later step touches, or else the one that is dug last. E breaks ties. */
  private int leastNeeded(int roll) {
    int[] need = new int[yard.strips()];
    int soon = later.size() + 1;
    for (RollMove step : later) {
      int from = warehouse.findStrip(step.from());
      int to = step.to() == null ? NOWHERE : warehouse.findStrip(step.to());
      if (from >= 0 && roll(step) != roll) {
        need[from] = Math.max(need[from], soon);
      }
      if (to >= 0) {
        need[to] = Math.max(need[to], 1);
      }
      soon--;
    }
    yard.rating();
    return IntStream.range(0, yard.strips())
        .filter(strip -> takes(strip, roll))
        .boxed()
        .min(
            Comparator.<Integer>comparingInt(strip -> need[strip])
                .thenComparingLong(strip -> yard.costOfPutting(strip, roll)))
        .orElse(NOWHERE);
  }

  private boolean takes(int strip, int roll) {
    return strip != yard.stripOf(roll)
        && yard.fits(roll, strip)
        && (barred == null || !barred.endsLike(step(roll, warehouse.stripName(strip))));
  }

  private void shipFront(int roll) {
    made.add(step(roll, null));
    yard.lift(yard.stripOf(roll));
    toShip.clear(roll);
  }

  private void moveFront(int roll, int to) {
    made.add(step(roll, warehouse.stripName(to)));
    yard.move(yard.stripOf(roll), to);
  }

  private RollMove step(int roll, @Nullable String to) {
    return new RollMove(warehouse.rollName(roll), warehouse.stripName(yard.stripOf(roll)), to);
  }

  private int roll(RollMove step) {
    return warehouse.findRoll(step.roll());
  }
}
