package io.stackyard.stacks.search;

import io.stackyard.solver.Budget;
import io.stackyard.stacks.model.Day;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Seeks the fewest metres among the plans within a loss of a given plan's score.
 *
 * <p>A price for each stack would break the equal stretches that make the proof fast, so this runs
 * after it. It anneals on the metres plus a rate for the score. The rate rises while the plan has
 * lost too much, and falls while it has not, which keeps the search near the limit.
 */
public final class Shortening {
  private static final int ROUNDS = 4;

  /** The search returns to the best plan after so many moves beyond the limit. */
  private static final int LONGEST_DETOUR = 40;

  /** In metres for each column of a typical stack. */
  private static final double HOT = 4;

  private static final double COLD = 0.2;
  private static final double NOISE = 12;

  /** In metres for one of score. */
  private static final double FIRST_RATE = 50;

  private static final double LEAST_RATE = 0.2;
  private static final double MOST_RATE = 5000;

  private final Instance instance;
  private final Metres prices;
  private final int loss;
  private final SplittableRandom random;
  private final Budget budget;

  private final BestByCost seen = new BestByCost();

  private @Nullable Value exchanged;

  private Shortening(Day day, Metres prices, int loss, Budget budget) {
    instance = new Instance(day);
    this.prices = prices;
    this.loss = loss;
    this.budget = budget;
    random = new SplittableRandom(budget.limits().seed());
    prices.rate = FIRST_RATE;
  }

  /**
   * @param choice a valid one in the sense of {@link Plans}, which is the answer if the day's
   *     metres are not known
   * @param budget with a limit of iterations. Without a loss, half of them are enough.
   * @return a choice that places as many columns
   */
  public static int[][] of(Day day, int[][] choice, Foresight later, int loss, Budget budget) {
    return day.warehouse().travel().isKnown()
        ? new Shortening(day, new Metres(day, TieBreak.NONE, later, loss == 0), loss, budget)
            .search(choice, budget.limits().iterations().orElseThrow() / (loss == 0 ? 2 : 1))
        : choice;
  }

  /** By exchanges alone, and only where that loses no score and raises no other price. */
  public static int[][] keeping(Day day, int[][] choice, TieBreak first, Budget budget) {
    return day.warehouse().travel().isKnown()
        ? new Shortening(day, new Metres(day, first, Foresight.NONE, true), 0, budget)
            .search(choice, 0)
        : choice;
  }

  private int[][] search(int[][] start, long iterations) {
    seen.see(new Solution(instance, prices, start));
    exchange();
    if (iterations > 0 && Stream.of(start).anyMatch(stacks -> stacks.length > 0)) {
      Annealing moves = new Annealing(new Incumbent(instance, prices, start), random);
      for (int round = 0; round < ROUNDS && !budget.spent(); round++) {
        anneal(
            moves, iterations / ROUNDS, HOT * StrictMath.pow(COLD / HOT, round / (ROUNDS - 1.0)));
        exchange();
      }
    }
    return best().choice();
  }

  private void anneal(Annealing moves, long iterations, double heat) {
    moves.restart(best());
    double temperature = heat * instance.scale();
    int astray = 0;
    for (long i = 0; i < iterations && !budget.spent(); i++) {
      double tolerated = -temperature * StrictMath.log(random.nextDouble());
      Solution solution =
          moves.step(
              NOISE * instance.scale() * random.nextDouble() / prices.rate,
              (old, fresh) -> fresh.unplaced() <= old.unplaced() && worse(old, fresh) <= tolerated);
      seen.see(solution);
      astray = solution.value().cost() > limit() ? astray + 1 : 0;
      prices.rate =
          Math.max(LEAST_RATE, Math.min(MOST_RATE, prices.rate * (astray > 0 ? 1.05 : 0.99)));
      if (astray > LONGEST_DETOUR) {
        moves.restart(best());
        astray = 0;
      }
    }
  }

  private double worse(Value old, Value fresh) {
    return fresh.unplaced() < old.unplaced()
        ? Double.NEGATIVE_INFINITY
        : (double) (fresh.ties() - old.ties()) / Metres.METRE
            + prices.rate * (double) (fresh.cost() - old.cost());
  }

  private void exchange() {
    Solution solution = best();
    if (!solution.value().equals(exchanged)) {
      new Exchange(instance, prices, solution).descend(budget);
      exchanged = solution.value();
      seen.see(solution);
    }
  }

  private long limit() {
    return seen.leastCost() + loss;
  }

  private Solution best() {
    return new Solution(instance, prices, seen.within(loss, Comparator.comparingLong(Value::ties)));
  }
}
