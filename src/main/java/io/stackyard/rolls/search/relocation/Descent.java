package io.stackyard.rolls.search.relocation;

import io.stackyard.rolls.model.TermWeights;
import io.stackyard.rolls.search.MoveSequence;
import io.stackyard.rolls.search.Yard;
import io.stackyard.solver.Budget;
import java.util.SplittableRandom;

/**
 * The greedy reallocation and the four variable neighbourhood descents of Ritzinger, Prandtstetter
 * and Raidl (Algorithms 2 and 3). An iteration is one examination of a neighbourhood.
 */
final class Descent {
  static final int PAPERS_ROUNDS = 50;

  private static final Neighbourhood[] ALL = Neighbourhood.values();
  private static final int ORDERED = 6;
  private static final int REVERSED_DOWN_TO = 80;
  private static final int FAILURES_ALLOWED = 5;

  // Table 1: the odds of N1 to N9 with under 20, up to 100, and over 100 moves left.
  private static final int[] FEW_LEFT = {50, 20, 10, 5, 3, 2, 4, 4, 2};
  private static final int[] SOME_LEFT = {35, 15, 10, 10, 2, 15, 5, 5, 3};
  private static final int[] MANY_LEFT = {5, 5, 5, 20, 15, 30, 5, 5, 10};
  private static final int[] EVEN = {1, 1, 1, 1, 1, 1, 1, 1, 1};

  private final Yard yard;
  private final int mostMoves;
  private final Budget budget;
  private final SplittableRandom random;
  private long examinations;

  Descent(Yard yard, int mostMoves, Budget budget) {
    this.yard = yard;
    this.mostMoves = mostMoves;
    this.budget = budget;
    this.random = new SplittableRandom(budget.limits().seed());
  }

  RatedMoves greedy() {
    return inOrder(1, false);
  }

  RatedMoves ordered(boolean reversed) {
    return inOrder(ORDERED, reversed);
  }

  RatedMoves randomised(boolean dynamic, int rounds) {
    RatedMoves best = new RatedMoves(MoveSequence.START, yard.rating());
    for (int round = 0; round < rounds && !budget.spent(examinations); round++) {
      best = best.orBetter(atRandom(dynamic));
      budget.report("descent", (double) best.rating() / TermWeights.ONE, null);
    }
    return best;
  }

  private RatedMoves inOrder(int neighbourhoods, boolean reversed) {
    DescentRound round = new DescentRound(yard, mostMoves, random);
    int next = 0;
    while (next < neighbourhoods && goesOn(round)) {
      boolean backwards = reversed && round.movesLeft() >= REVERSED_DOWN_TO;
      next = round.examine(ALL[backwards ? neighbourhoods - 1 - next : next]) ? 0 : next + 1;
    }
    return round.finish();
  }

  private RatedMoves atRandom(boolean dynamic) {
    DescentRound round = new DescentRound(yard, mostMoves, random);
    int[] failures = new int[ALL.length];
    while (goesOn(round)) {
      int next = draw(dynamic ? odds(round.movesLeft()) : EVEN, failures);
      if (next < 0) {
        break;
      }
      failures[next] = round.examine(ALL[next]) ? 0 : failures[next] + 1;
    }
    return round.finish();
  }

  private boolean goesOn(DescentRound round) {
    return round.movesLeft() > 0 && !budget.spent(examinations++);
  }

  private static int[] odds(int movesLeft) {
    return movesLeft < 20 ? FEW_LEFT : movesLeft <= 100 ? SOME_LEFT : MANY_LEFT;
  }

  /** One of the neighbourhoods that are still in play, or -1. */
  private int draw(int[] odds, int[] failures) {
    int drawn = -1;
    int sum = 0;
    for (int each = 0; each < odds.length; each++) {
      if (failures[each] < FAILURES_ALLOWED) {
        sum += odds[each];
        drawn = random.nextInt(sum) < odds[each] ? each : drawn;
      }
    }
    return drawn;
  }
}
