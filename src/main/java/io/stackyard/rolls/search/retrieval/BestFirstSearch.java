package io.stackyard.rolls.search.retrieval;

import io.stackyard.rolls.search.MoveSequence;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Status;
import java.util.Comparator;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * Frees the next roll where the greedy rule finds no room, by a best-first search over all moves.
 * Every move can be taken back and shipping only makes room, so no step ever spoils a bay. A search
 * that runs out of states therefore proves that there is no plan at all.
 */
final class BestFirstSearch {
  private static final int STATES_AT_ANY_BUDGET = 20_000;
  private static final int MOST_STATES = 1_000_000;

  private record State(MoveSequence path, double distance) {}

  private final Bay bay;
  private final Budget budget;
  private final Set<Long> seen = new HashSet<>();
  private final PriorityQueue<State> open =
      new PriorityQueue<>(Comparator.comparingDouble(State::distance));

  BestFirstSearch(Bay bay, Budget budget) {
    this.bay = bay;
    this.budget = budget;
  }

  /** {@code FEASIBLE} once a roll has shipped. Otherwise the bay is left as it was. */
  Status shipOne() {
    int root = bay.mark();
    seen.clear();
    open.clear();
    seen.add(bay.stateHash());
    open.add(new State(MoveSequence.START, 0));
    while (!open.isEmpty()) {
      if (mustStop()) {
        return Status.UNKNOWN;
      }
      MoveSequence path = open.remove().path();
      path.play(bay::relocate);
      if (expand(path)) {
        return Status.FEASIBLE;
      }
      bay.undoTo(root);
    }
    return mustStop() ? Status.UNKNOWN : Status.INFEASIBLE;
  }

  private boolean mustStop() {
    return seen.size() > MOST_STATES || (seen.size() > STATES_AT_ANY_BUDGET && budget.spent());
  }

  private boolean expand(MoveSequence path) {
    int mark = bay.mark();
    for (int from = 0; from < bay.strips() && !mustStop(); from++) {
      for (int to = 0; to < bay.strips(); to++) {
        if (bay.canMove(from, to)) {
          int height = bay.height(from);
          bay.relocate(from, to);
          if (bay.height(from) < height - 1) {
            return true;
          }
          if (seen.add(bay.stateHash())) {
            open.add(new State(path.then(from, to), distance() + 0.02 * path.length()));
          }
          bay.undoTo(mark);
        }
      }
    }
    return false;
  }

  /** The rolls in front of the nearest one that may ship, and the room that the first lacks. */
  private double distance() {
    int roomiest = 0;
    int mostFree = 0;
    int nextMostFree = 0;
    for (int strip = 0; strip < bay.strips(); strip++) {
      nextMostFree = Math.max(nextMostFree, Math.min(mostFree, bay.freeKg(strip)));
      if (bay.freeKg(strip) > mostFree) {
        mostFree = bay.freeKg(strip);
        roomiest = strip;
      }
    }
    double least = Double.POSITIVE_INFINITY;
    for (int strip = 0; strip < bay.strips(); strip++) {
      if (bay.earliest(strip) == bay.today()) {
        double room = strip == roomiest ? nextMostFree : mostFree;
        least = Math.min(least, bay.cover(strip) + Math.max(0, 1 - room / bay.frontKg(strip)));
      }
    }
    return least;
  }
}
