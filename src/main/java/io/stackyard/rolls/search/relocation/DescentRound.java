package io.stackyard.rolls.search.relocation;

import io.stackyard.rolls.search.IntList;
import io.stackyard.rolls.search.MoveSequence;
import io.stackyard.rolls.search.Pile;
import io.stackyard.rolls.search.Yard;
import java.util.SplittableRandom;

/** One round of the paper's Algorithm 3: a yard that takes each neighbour which lowers E. */
final class DescentRound {
  private static final int NONE = -1;

  private final Yard yard;
  private final int mostMoves;
  private final SplittableRandom random;
  private final IntList lifted = new IntList();
  private final IntList tried = new IntList();
  private RatedMoves outcome;

  DescentRound(Yard yard, int mostMoves, SplittableRandom random) {
    this.yard = yard;
    this.mostMoves = mostMoves;
    this.random = random;
    this.outcome = new RatedMoves(MoveSequence.START, yard.rating());
  }

  int movesLeft() {
    return mostMoves - outcome.moves().length();
  }

  /** Gives the result, and puts the yard back as it was. */
  RatedMoves finish() {
    outcome.moves().rewind(yard::move);
    return outcome;
  }

  /** Tries one neighbour, and says whether it was taken. */
  boolean examine(Neighbourhood neighbourhood) {
    yard.rating();
    int strip = choose(neighbourhood);
    if (strip == NONE) {
      return false;
    }
    int lifts = neighbourhood.lifts(yard, strip);
    return switch (neighbourhood) {
      case N4 -> keepIfBetter(merge(strip));
      case N5 ->
          keepIfBetter(spread(strip, lifts))
              || keepIfBetter(spread(strip, yard.pile(strip).height()));
      default -> keepIfBetter(spread(strip, lifts));
    };
  }

  /** The step functions: the strip whose lifted rolls add most to E, or one drawn by that. */
  private int choose(Neighbourhood neighbourhood) {
    int chosen = NONE;
    long most = 0;
    long sum = 0;
    for (int strip = 0; strip < yard.strips(); strip++) {
      int lifts = yard.pile(strip).height() == 0 ? 0 : neighbourhood.lifts(yard, strip);
      long blame = lifts == 0 || lifts > movesLeft() ? 0 : blame(strip, lifts);
      if (blame > 0) {
        sum += blame;
        if (neighbourhood.byRoulette() ? random.nextLong(sum) < blame : blame > most) {
          chosen = strip;
          most = blame;
        }
      }
    }
    return chosen;
  }

  private long blame(int strip, int lifts) {
    for (int i = 0; i < lifts; i++) {
      lifted.add(yard.lift(strip));
    }
    long without = yard.rating();
    while (!lifted.isEmpty()) {
      yard.put(strip, lifted.removeLast());
    }
    return yard.rating() - without;
  }

  /** Moves front rolls one by one, each to the best other strip by equation (10). */
  private boolean spread(int from, int lifts) {
    for (int i = 0; i < lifts; i++) {
      int roll = yard.lift(from);
      yard.rating();
      int best = NONE;
      long least = Long.MAX_VALUE;
      for (int to = 0; to < yard.strips(); to++) {
        long cost = to != from && yard.fits(roll, to) ? yard.costOfPutting(to, roll) : least;
        if (cost < least) {
          least = cost;
          best = to;
        }
      }
      yard.put(from, roll);
      if (best == NONE) {
        return false;
      }
      move(from, best);
    }
    return true;
  }

  /** Gathers the reachable rolls of the strip's front order in the best strip of that order. */
  private boolean merge(int strip) {
    int order = yard.warehouse().order(yard.pile(strip).front());
    int[] holders = yard.book().holders(order).toArray();
    int best = strip;
    long least = Long.MAX_VALUE;
    for (int target : holders) {
      gather(order, holders, target);
      if (!tried.isEmpty() && yard.rating() < least) {
        least = yard.rating();
        best = target;
      }
      takeBack();
    }
    gather(order, holders, best);
    return true;
  }

  private void gather(int order, int[] holders, int target) {
    for (int from : holders) {
      Pile pile = yard.pile(from);
      while (from != target
          && pile.height() > 0
          && yard.warehouse().order(pile.front()) == order
          && yard.fits(pile.front(), target)) {
        move(from, target);
      }
    }
  }

  private void move(int from, int to) {
    yard.move(from, to);
    tried.add(from);
    tried.add(to);
  }

  private boolean keepIfBetter(boolean complete) {
    if (!complete || tried.size() / 2 > movesLeft() || yard.rating() >= outcome.rating()) {
      takeBack();
      return false;
    }
    MoveSequence moves = outcome.moves();
    for (int i = 0; i < tried.size(); i += 2) {
      moves = moves.then(tried.get(i), tried.get(i + 1));
    }
    tried.clear();
    outcome = new RatedMoves(moves, yard.rating());
    return true;
  }

  private void takeBack() {
    while (!tried.isEmpty()) {
      int to = tried.removeLast();
      yard.move(to, tried.removeLast());
    }
  }
}
