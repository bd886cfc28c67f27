package io.stackyard.rolls.search.relocation;

import io.stackyard.rolls.model.Weights;
import io.stackyard.rolls.search.Yard;
import io.stackyard.solver.Budget;
import java.util.OptionalLong;
import java.util.SplittableRandom;

/**
 * Anneals the final stock by ruin and recreate, and derives the moves at the end. The limit on
 * moves is soft: each move pays a toll, which rises while the draft has too many and falls while it
 * has few. An iteration is one ruin and recreate.
 */
final class Annealing {
  private static final int BATCH = 64;

  // The first and last temperatures, as shares of a term's typical price.
  private static final double HOT = 0.3;
  private static final double COLD = 0.02;

  /** Over a whole run, the toll's logarithm can travel this far. */
  private static final double TOLL_AGILITY = 60;

  /** At the end of a run, so many moves beyond the limit pay double. */
  private static final double LEAST_LEEWAY = 20;

  private final Yard yard;
  private final Draft draft;
  private final Ruin ruin;
  private final Recreate recreate;
  private final BestDraft best;
  private final SplittableRandom random;
  private final int mostMoves;
  private final double scale;
  private long rating;
  private double toll;
  private double temperature;
  private double leeway;

  /** The first toll is a guess at what one move gains. */
  Annealing(Yard start, int mostMoves, double firstToll, SplittableRandom random) {
    this.mostMoves = mostMoves;
    this.random = random;
    yard = start.copy();
    draft = new Draft(yard);
    ruin = new Ruin(draft, random);
    recreate = new Recreate(draft, random);
    best = new BestDraft(draft);
    rating = yard.rating();
    scale = yard.warehouse().weights().typicalPrice();
    toll = Math.max(firstToll, scale / 10);
  }

  Outcome run(Budget budget) {
    double seconds = budget.secondsLeft();
    OptionalLong iterations = budget.limits().iterations();
    double done = 0;
    long made = 0;
    for (; !budget.spent(made); made += BATCH) {
      double now =
          iterations.isPresent()
              ? (double) made / iterations.getAsLong()
              : 1 - budget.secondsLeft() / seconds;
      cool(now, now - done);
      if ((int) (100 * now) > (int) (100 * done)) {
        budget.report("annealing", (double) best.rating() / Weights.ONE, null);
      }
      done = now;
      for (int i = 0; i < BATCH; i++) {
        step();
      }
    }
    return best.outcome();
  }

  private void cool(double done, double advance) {
    double change = Math.min(0.2, TOLL_AGILITY * advance);
    toll *= Math.exp(draft.moves() > mostMoves ? change : -change);
    toll = Math.max(toll, scale / 1000);
    double hottest = toll + HOT * scale;
    temperature = hottest * Math.pow(COLD * scale / hottest, done);
    leeway = LEAST_LEEWAY + mostMoves * (1 - done);
  }

  private void step() {
    double allowed = rating + tolls() - temperature * Math.log(1 - random.nextDouble());
    ruin.strike();
    if (recreate.placeAll(allowed - tolls())) {
      rating = yard.rating();
      best.notice(rating, draft.moves() <= mostMoves);
      draft.keep();
    } else {
      draft.takeBack();
    }
  }

  private double tolls() {
    double excess = Math.max(0, draft.moves() - mostMoves);
    return toll * (draft.moves() + excess * excess / leeway);
  }
}
