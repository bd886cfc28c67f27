package io.stackyard.rolls.search.relocation;

import io.stackyard.rolls.search.MoveSequence;
import io.stackyard.rolls.search.Pile;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The best target so far. It copies only the strips that have changed since the one before. */
final class BestTarget {
  private final TargetStock target;
  private final int[] kept;
  private final int[][] newcomers;
  private final BitSet changed = new BitSet();
  private long rating;
  private int moves;

  BestTarget(TargetStock target) {
    this.target = target;
    kept = IntStream.range(0, target.yard().strips()).map(target::kept).toArray();
    newcomers = new int[kept.length][0];
    rating = target.yard().rating();
  }

  long rating() {
    return rating;
  }

  /** Hears of each try that is about to be kept. */
  void notice(long newRating, boolean withinLimit) {
    for (int i = 0; i < target.touched().size(); i++) {
      changed.set(target.touched().get(i));
    }
    if (withinLimit && (newRating < rating || (newRating == rating && target.moves() < moves))) {
      rating = newRating;
      moves = target.moves();
      changed.stream().forEach(this::copy);
      changed.clear();
    }
  }

  private void copy(int strip) {
    Pile pile = target.yard().pile(strip);
    kept[strip] = target.kept(strip);
    newcomers[strip] = IntStream.range(kept[strip], pile.height()).map(pile::roll).toArray();
  }

  /** Derives the moves: a strip that is dug out takes its next newcomer once that is in front. */
  RatedMoves outcome() {
    int[] left = IntStream.range(0, kept.length).map(s -> target.start(s).length).toArray();
    int[] taken = new int[kept.length];
    MoveSequence trail = MoveSequence.START;
    while (trail.length() < moves) {
      int made = trail.length();
      for (int to = 0; to < kept.length; to++) {
        while (left[to] == kept[to] && taken[to] < newcomers[to].length) {
          int roll = newcomers[to][taken[to]];
          int from = target.home(roll);
          if (target.homePosition(roll) != left[from] - 1) {
            break;
          }
          left[from]--;
          taken[to]++;
          trail = trail.then(from, to);
        }
      }
      if (trail.length() == made) {
        throw new IllegalStateException("The moves of a target wait for each other.");
      }
    }
    return new RatedMoves(trail, rating);
  }
}
