package io.stackyard.stacks.search;

import io.stackyard.solver.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Chooses which of the fractional {@link Counts} to branch on. They are ranked by what they gained
 * before, and the first few are tried out, as in the reliability branching of Achterberg, Koch and
 * Martin.
 */
final class Branching {

  private static final int TRIALS = 30;

  /** Trials end once this many in a row found nothing better. */
  private static final int PATIENCE = 10;

  private static final int PIVOTS = 8;
  private static final int RELIABLE = 8;

  private final Counts counts;
  private final Master master;

  private record Candidate(Counts.Side down, Counts.Side up, double score)
      implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      int byScore = Double.compare(other.score, score);
      return byScore != 0 ? byScore : down.count().kind.compareTo(other.down.count().kind);
    }
  }

  Branching(Counts counts, Master master) {
    this.counts = counts;
    this.master = master;
  }

  /** Both sides of the best count, the more promising first; or none if all counts are whole. */
  List<Counts.Side> choose(double[] usage, double cutoff, Budget budget) {
    double now = master.objective();
    double most = Math.max(cutoff - now, 0) + 1;
    List<Counts.Side> best = List.of();
    double bestScore = -1;
    int trials = 0;
    int lastUseful = 0;
    for (Candidate candidate : candidates(usage, most)) {
      double below = candidate.down.expected();
      double above = candidate.up.expected();
      if (candidate.down.tries() < RELIABLE) {
        if (trials >= Math.min(TRIALS, lastUseful + PATIENCE) || budget.spent()) {
          continue;
        }
        trials++;
        below = tryOut(candidate.down, now, most);
        above = tryOut(candidate.up, now, most);
      }
      double score = score(below, above, most);
      if (score > bestScore) {
        bestScore = score;
        lastUseful = trials;
        best =
            below < above - 0.1
                ? List.of(candidate.down, candidate.up)
                : List.of(candidate.up, candidate.down);
      }
    }
    return best;
  }

  private double tryOut(Counts.Side side, double now, double most) {
    double gain = Math.min(most, master.estimate(side.branch(), PIVOTS, now + most) - now);
    side.gained(gain);
    return gain;
  }

  private static double score(double below, double above, double most) {
    return (Math.min(below, most) + 0.01) * (Math.min(above, most) + 0.01);
  }

  private List<Candidate> candidates(double[] usage, double most) {
    double[] values = counts.values(usage);
    List<Candidate> found = new ArrayList<>();
    List<Candidate> cuts = new ArrayList<>();
    for (int index = 0; index < values.length; index++) {
      if (Math.abs(values[index] - Math.rint(values[index])) >= Tolerances.WHOLE) {
        Counts.Count count = counts.get(index);
        Counts.Side down = new Counts.Side(count, 0, values[index]);
        Counts.Side up = new Counts.Side(count, 1, values[index]);
        (count.kind == Counts.Kind.CUTS ? cuts : found)
            .add(new Candidate(down, up, score(down.expected(), up.expected(), most)));
      }
    }
    List<Candidate> candidates = found.isEmpty() ? cuts : found;
    Collections.sort(candidates);
    return candidates;
  }
}
