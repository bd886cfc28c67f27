package io.stackyard.rolls.search.relocation;

import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.search.MoveSequence;
import io.stackyard.rolls.search.Pile;
import io.stackyard.rolls.search.StateHash;
import io.stackyard.rolls.search.Yard;
import io.stackyard.solver.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A breadth-first search over single moves, for small warehouses, where it pays to move a roll more
 * than once. It keeps the best states of each depth, and widens until it drops none, which proves
 * its result optimal. An iteration is one state expanded.
 */
final class MoveBeam {
  private static final int MOST_STATES = 1_000_000;
  private static final int FIRST_WIDTH = 16;
  private static final int DEPTH_WITHOUT_GAIN = 30;

  private final Yard yard;
  private final int mostMoves;
  private final Budget budget;
  private final Set<Long> seen = new HashSet<>();
  private RatedMoves best;
  private boolean exhaustive;
  private long expanded;

  MoveBeam(Yard yard, int mostMoves, Budget budget) {
    this.yard = yard;
    this.mostMoves = mostMoves;
    this.budget = budget;
    best = new RatedMoves(MoveSequence.START, yard.rating());
  }

  RatedMoves run() {
    for (int width = FIRST_WIDTH; !exhaustive && !mustStop(); width *= 4) {
      exhaustive = sweep(width);
    }
    return best;
  }

  boolean proven() {
    return exhaustive;
  }

  private boolean mustStop() {
    return seen.size() > MOST_STATES || budget.spent(expanded);
  }

  private boolean sweep(int width) {
    seen.clear();
    seen.add(fingerprint());
    boolean complete = true;
    List<RatedMoves> level = List.of(new RatedMoves(MoveSequence.START, yard.rating()));
    for (int depth = 0; depth < mostMoves && !level.isEmpty(); depth++) {
      if (level.size() > width) {
        complete = false;
        level =
            level.stream()
                .sorted(Comparator.comparingLong(RatedMoves::rating))
                .limit(width)
                .toList();
      }
      if (!complete && depth > best.moves().length() + DEPTH_WITHOUT_GAIN) {
        return false;
      }
      List<RatedMoves> next = new ArrayList<>();
      for (RatedMoves state : level) {
        if (mustStop()) {
          return false;
        }
        expand(state.moves(), next);
      }
      level = next;
    }
    return complete;
  }

  private void expand(MoveSequence trail, List<RatedMoves> next) {
    expanded++;
    trail.play(yard::move);
    for (int from = 0; from < yard.strips(); from++) {
      for (int to = 0; to < yard.strips() && yard.pile(from).height() > 0; to++) {
        if (to != from && yard.fits(yard.pile(from).front(), to)) {
          yard.move(from, to);
          if (seen.add(fingerprint())) {
            RatedMoves child = new RatedMoves(trail.then(from, to), yard.rating());
            best = best.orBetter(child);
            next.add(child);
          }
          yard.move(to, from);
        }
      }
    }
    trail.rewind(yard::move);
  }

  /** Rolls of one order, weight and length class count as the same. */
  private long fingerprint() {
    RollWarehouse warehouse = yard.warehouse();
    long hash = 0;
    for (int strip = 0; strip < yard.strips(); strip++) {
      Pile pile = yard.pile(strip);
      hash = StateHash.extend(hash, pile.height());
      for (int position = 0; position < pile.height(); position++) {
        int roll = pile.roll(position);
        long kind = 2L * warehouse.order(roll) + (warehouse.small(roll) ? 1 : 0);
        hash = StateHash.extend(hash, kind << Integer.SIZE | warehouse.kg(roll));
      }
    }
    return hash;
  }
}
