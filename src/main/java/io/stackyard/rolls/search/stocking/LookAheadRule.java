package io.stackyard.rolls.search.stocking;

import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.Term;
import io.stackyard.rolls.model.TermWeights;
import io.stackyard.rolls.search.OrderBook;
import io.stackyard.rolls.search.Pile;
import io.stackyard.rolls.search.Yard;

/**
 * Stocks with the order book in view. It prices a strip for all the missing rolls of the order, and
 * charges for the room that it spoils: free room is worth as much as the share of the unproduced
 * rolls that could stand there without blocking.
 */
final class LookAheadRule implements StockingRule {
  /** What the crowding of other orders and an opened strip count for: both may come anyway. */
  private static final double LIKELY_ANYWAY = 0.5;

  /** What a roll that does not fit will cost elsewhere, as a share of its cost here. */
  private static final double COST_ELSEWHERE = 0.7;

  /** The chance, for each roll that does not fit, that its order splits once more. */
  private static final double FURTHER_SPLIT = 0.03;

  private final Yard yard;
  private final RollWarehouse warehouse;
  private final OrderBook book;
  private final TermWeights weights;
  private final UnproducedRolls longRolls;
  private final UnproducedRolls shortRolls;

  LookAheadRule(Yard yard) {
    this.yard = yard;
    warehouse = yard.warehouse();
    book = yard.book();
    weights = warehouse.weights();
    longRolls = new UnproducedRolls(warehouse);
    shortRolls = new UnproducedRolls(warehouse);
    for (int roll = 0; roll < warehouse.rolls().size(); roll++) {
      if (!yard.produced(roll)) {
        demand(warehouse.small(roll)).add(roll, 1);
      }
    }
  }

  @Override
  public void prepare(int roll) {
    long[] freeKg = new long[2];
    for (int strip = 0; strip < yard.strips(); strip++) {
      freeKg[warehouse.strips().get(strip).small() ? 1 : 0] += yard.pile(strip).freeKg();
    }
    longRolls.priceAgainst(freeKg[0]);
    shortRolls.priceAgainst(freeKg[1]);
  }

  @Override
  public double score(int strip, int roll) {
    Pile pile = yard.pile(strip);
    int order = warehouse.order(roll);
    int missing = book.missing(order);
    double meanKg = missing == 0 ? 1 : (double) book.missingKg(order) / missing;
    int following = (int) Math.min(missing, (pile.freeKg() - warehouse.kg(roll)) / meanKg);
    int count = 1 + following;
    int kg = warehouse.kg(roll) + (int) (following * meanKg);
    double cost =
        count * pile.costOfStanding(warehouse.orderOf(roll), warehouse.small(roll))
            + pile.costOfEntering(order)
            + pile.costOfGap(pile.segments(), order, count)
            + book.costOfCovering(strip, pile.segments(), order)
            + LIKELY_ANYWAY * book.costOfCrowding(strip, order, kg);
    if (pile.height() == 0) {
      cost -= LIKELY_ANYWAY * weights.price(Term.EMPTY);
    }
    UnproducedRolls demand = demand(warehouse.strips().get(strip).small());
    int day = Math.min(pile.earliestDay(), warehouse.day(roll));
    cost += demand.worth(pile.freeKg(), pile.earliestDay()) - demand.worth(pile.freeKg() - kg, day);
    int left = missing - following;
    if (left > 0) {
      double split = weights.price(Term.DISTR) + 2.0 * weights.price(Term.ORDER);
      cost += split + left * (FURTHER_SPLIT * split + COST_ELSEWHERE * cost / count);
    }
    return cost;
  }

  @Override
  public void stocked(int roll) {
    demand(warehouse.small(roll)).add(roll, -1);
  }

  private UnproducedRolls demand(boolean small) {
    return small ? shortRolls : longRolls;
  }
}
