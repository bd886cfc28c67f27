package io.stackyard.rolls.search.relocation;

import io.stackyard.rolls.model.TermWeights;
import io.stackyard.rolls.search.Yard;
import io.stackyard.solver.Budget;
import java.util.OptionalLong;
import java.util.SplittableRandom;

/**
 * Anneals the final stock by ruin and recreate, and derives the moves at the end. The limit on
 * moves is soft: each move pays a penalty, which rises while the target has too many and falls
 * while it has few. An iteration is one ruin and recreate.
 */
final class StockAnnealing {
  private static final int BATCH = 64;

  // The first and last temperatures, as shares of a term's typical price.
  private static final double HOT = 0.3;
  private static final double COLD = 0.02;

  /** Over a whole run, the penalty's logarithm can travel this far. */
  private static final double PENALTY_AGILITY = 60;

  /** At the end of a run, so many moves beyond the limit pay double. */
  private static final double LEAST_LEEWAY = 20;

  private final Yard yard;
  private final TargetStock target;
  private final Ruin ruin;
  private final Recreate recreate;
  private final BestTarget best;
  private final SplittableRandom random;
  private final int mostMoves;
  private final double scale;
  private long rating;
  private double penalty;
  private double temperature;
  private double leeway;

  /** The first penalty is a guess at what one move gains. */
  StockAnnealing(Yard start, int mostMoves, double firstPenalty, SplittableRandom random) {
    this.mostMoves = mostMoves;
    this.random = random;
    yard = start.copy();
    target = new TargetStock(yard);
    ruin = new Ruin(target, random);
    recreate = new Recreate(target, random);
    best = new BestTarget(target);
    rating = yard.rating();
    scale = yard.warehouse().weights().typicalPrice();
    penalty = Math.max(firstPenalty, scale / 10);
  }

  RatedMoves run(Budget budget) {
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
        budget.report("annealing", (double) best.rating() / TermWeights.ONE, null);
      }
      done = now;
      for (int i = 0; i < BATCH; i++) {
        step();
      }
    }
    return best.outcome();
  }

  private void cool(double done, double advance) {
    double change = Math.min(0.2, PENALTY_AGILITY * advance);
    penalty *= Math.exp(target.moves() > mostMoves ? change : -change);
    penalty = Math.max(penalty, scale / 1000);
    double hottest = penalty + HOT * scale;
    temperature = hottest * Math.pow(COLD * scale / hottest, done);
    leeway = LEAST_LEEWAY + mostMoves * (1 - done);
  }

  private void step() {
    double allowed = rating + penalties() - temperature * Math.log(1 - random.nextDouble());
    ruin.strike();
    if (recreate.placeAll(allowed - penalties())) {
      rating = yard.rating();
      best.notice(rating, target.moves() <= mostMoves);
      target.keep();
    } else {
      target.takeBack();
    }
  }

  private double penalties() {
    double excess = Math.max(0, target.moves() - mostMoves);
    return penalty * (target.moves() + excess * excess / leeway);
  }
}
