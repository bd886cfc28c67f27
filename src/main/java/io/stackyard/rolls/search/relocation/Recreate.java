package io.stackyard.rolls.search.relocation;

import io.stackyard.rolls.model.Order;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.Term;
import io.stackyard.rolls.model.TermWeights;
import io.stackyard.rolls.search.IntList;
import io.stackyard.rolls.search.OrderBook;
import io.stackyard.rolls.search.Pile;
import io.stackyard.rolls.search.Yard;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The second half of an annealing step: stands the lifted rolls where they add least to E. They go
 * in lots, which are neighbours of one order and length class at the start. As in Christiaens and
 * Vanden Berghe's SISR, a strip is now and then overlooked, so that the greedy choice varies.
 */
final class Recreate {
  private static final int OVERLOOKED_PER_CENT = 10;

  /** Enough to choose from, so that a step costs no more in a very large warehouse. */
  private static final int STRIPS_SEEN = 200;

  private final TargetStock target;
  private final Yard yard;
  private final RollWarehouse warehouse;
  private final OrderBook book;
  private final Precedence precedence;
  private final SplittableRandom random;

  /** The stocked rolls, strip by strip from the front. A roll's index here is its turn. */
  private final int[] departures;

  private final int[] turnOf;
  private final long[] kgBefore;
  private final long[] liftedKg;
  private final IntList turns = new IntList();
  private final IntList lotStarts = new IntList();
  private final IntList lotEnds = new IntList();
  private final long[] queue;

  private double splitPrice;
  private double bestScore;
  private int bestStrip;
  private int bestPosition;
  private int bestCount;

  Recreate(TargetStock target, SplittableRandom random) {
    this.target = target;
    this.random = random;
    yard = target.yard();
    warehouse = yard.warehouse();
    book = yard.book();
    precedence = new Precedence(target);
    departures =
        IntStream.range(0, yard.strips())
            .mapToObj(target::start)
            .flatMapToInt(s -> IntStream.range(0, s.length).map(i -> s[s.length - 1 - i]))
            .toArray();
    turnOf = new int[warehouse.rolls().size()];
    kgBefore = new long[departures.length + 1];
    for (int turn = 0; turn < departures.length; turn++) {
      turnOf[departures[turn]] = turn;
      kgBefore[turn + 1] = kgBefore[turn] + warehouse.kg(departures[turn]);
    }
    liftedKg = new long[warehouse.orders().size()];
    queue = new long[departures.length];
  }

  /** Says whether every roll found a place with E at or below the ceiling. */
  boolean placeAll(double ceiling) {
    if (yard.rating() > ceiling) {
      return false;
    }
    formLots();
    queueLots();
    splitPrice = random.nextDouble(2) * warehouse.weights().typicalPrice();
    for (int i = 0; i < lotStarts.size(); i++) {
      int lot = (int) queue[i];
      for (int turn = lotStarts.get(lot); turn < lotEnds.get(lot); turn += bestCount) {
        if (!placeSome(turn, lotEnds.get(lot)) || yard.rating() > ceiling) {
          return false;
        }
      }
    }
    return true;
  }

  private void formLots() {
    turns.clear();
    lotStarts.clear();
    lotEnds.clear();
    for (int i = 0; i < target.lifted().size(); i++) {
      int roll = target.lifted().get(i);
      if (yard.stripOf(roll) == Yard.LIFTED) {
        turns.add(turnOf[roll]);
        liftedKg[warehouse.order(roll)] = 0;
      }
    }
    turns.sort();
    for (int i = 0; i < turns.size(); i++) {
      int turn = turns.get(i);
      if (i > 0 && turns.get(i - 1) == turn) {
        continue;
      }
      liftedKg[warehouse.order(departures[turn])] += warehouse.kg(departures[turn]);
      if (i > 0 && turns.get(i - 1) == turn - 1 && alike(departures[turn - 1], departures[turn])) {
        lotEnds.removeLast();
      } else {
        lotStarts.add(turn);
      }
      lotEnds.add(turn + 1);
    }
  }

  private boolean alike(int roll, int other) {
    return target.home(roll) == target.home(other)
        && warehouse.order(roll) == warehouse.order(other)
        && warehouse.small(roll) == warehouse.small(other);
  }

  /** Largest first, latest first, or at random. */
  private void queueLots() {
    int rule = random.nextInt(4);
    for (int lot = 0; lot < lotStarts.size(); lot++) {
      int roll = departures[lotStarts.get(lot)];
      long rank =
          switch (rule) {
            case 0 -> -Math.min(Integer.MAX_VALUE, liftedKg[warehouse.order(roll)]);
            case 1 -> -warehouse.day(roll);
            default -> random.nextInt();
          };
      queue[lot] = rank << Integer.SIZE | lot;
    }
    Arrays.sort(queue, 0, lotStarts.size());
  }

  /** Places as many rolls of a lot as the best strip takes. */
  private boolean placeSome(int turn, int end) {
    int roll = departures[turn];
    int order = warehouse.order(roll);
    Order booked = warehouse.orderOf(roll);
    precedence.askAbout(roll);
    bestScore = Double.POSITIVE_INFINITY;
    IntList holders = book.holders(order);
    for (int i = 0; i < holders.size(); i++) {
      consider(holders.get(i), turn, end, booked);
    }
    TermWeights weights = warehouse.weights();
    boolean settled =
        book.missing(order) == 0
            && bestScore <= weights.price(Term.DISTR) + weights.price(Term.ORDER);
    int strip = random.nextInt(yard.strips());
    for (int seen = 0; !settled && seen < yard.strips(); seen++) {
      consider(strip, turn, end, booked);
      strip = strip + 1 == yard.strips() ? 0 : strip + 1;
      settled = seen >= STRIPS_SEEN && bestScore < Double.POSITIVE_INFINITY;
    }
    if (bestScore == Double.POSITIVE_INFINITY) {
      return false;
    }
    target.insert(bestStrip, bestPosition, departures, turn, bestCount);
    liftedKg[order] -= kgBefore[turn + bestCount] - kgBefore[turn];
    return true;
  }

  private void consider(int strip, int turn, int end, Order booked) {
    int roll = departures[turn];
    Pile pile = yard.pile(strip);
    if (pile.freeKg() < warehouse.kg(roll) || strip == target.home(roll)) {
      return;
    }
    int order = warehouse.order(roll);
    int lot = end - turn;
    long standing = pile.costOfStanding(booked, warehouse.small(roll));
    double floor =
        lot * standing
            + pile.costOfEntering(order)
            + (liftedKg[order] > pile.freeKg() ? splitPrice : 0);
    if (floor >= bestScore && book.missing(order) == 0) {
      return;
    }
    int count = lot;
    while (kgBefore[turn + count] - kgBefore[turn] > pile.freeKg()) {
      count--;
    }
    int kg = (int) (kgBefore[turn + count] - kgBefore[turn]);
    floor += book.costOfRoom(strip, order, kg);
    for (int gap = pile.segments(); gap >= 0 && pile.position(gap) >= target.kept(strip); gap--) {
      double score = floor + pile.costOfGap(gap, order, lot);
      if (score < bestScore) {
        score += book.costOfCovering(strip, gap, order) + book.costOfCrowding(strip, order, kg);
      }
      if (score < bestScore
          && random.nextInt(100) >= OVERLOOKED_PER_CENT
          && precedence.allows(strip, pile.position(gap))) {
        bestScore = score;
        bestStrip = strip;
        bestPosition = pile.position(gap);
        bestCount = count;
      }
    }
  }
}
