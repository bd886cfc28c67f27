package io.stackyard.rolls.search.relocation;

import io.stackyard.rolls.search.Pile;
import io.stackyard.rolls.search.Trail;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The best draft so far. It copies only the strips that have changed since the one before. */
final class BestDraft {
  private final Draft draft;
  private final int[] kept;
  private final int[][] newcomers;
  private final BitSet changed = new BitSet();
  private long rating;
  private int moves;

  BestDraft(Draft draft) {
    this.draft = draft;
    kept = IntStream.range(0, draft.yard().strips()).map(draft::kept).toArray();
    newcomers = new int[kept.length][0];
    rating = draft.yard().rating();
  }

  long rating() {
    return rating;
  }

  /** Hears of each try that is about to be kept. */
  void notice(long newRating, boolean withinLimit) {
    for (int i = 0; i < draft.touched().size(); i++) {
      changed.set(draft.touched().get(i));
    }
    if (withinLimit && (newRating < rating || (newRating == rating && draft.moves() < moves))) {
      rating = newRating;
      moves = draft.moves();
      changed.stream().forEach(this::copy);
      changed.clear();
    }
  }

  private void copy(int strip) {
    Pile pile = draft.yard().pile(strip);
    kept[strip] = draft.kept(strip);
    newcomers[strip] = IntStream.range(kept[strip], pile.height()).map(pile::roll).toArray();
  }

  /** Derives the moves: a strip that is dug out takes its next newcomer once that is in front. */
  Outcome outcome() {
    int[] left = IntStream.range(0, kept.length).map(s -> draft.start(s).length).toArray();
    int[] taken = new int[kept.length];
    Trail trail = Trail.START;
    while (trail.length() < moves) {
      int made = trail.length();
      for (int to = 0; to < kept.length; to++) {
        while (left[to] == kept[to] && taken[to] < newcomers[to].length) {
          int roll = newcomers[to][taken[to]];
          int from = draft.home(roll);
          if (draft.homePosition(roll) != left[from] - 1) {
            break;
          }
          left[from]--;
          taken[to]++;
          trail = trail.then(from, to);
        }
      }
      if (trail.length() == made) {
        throw new IllegalStateException("The moves of a draft wait for each other.");
      }
    }
    return new Outcome(trail, rating);
  }
}
