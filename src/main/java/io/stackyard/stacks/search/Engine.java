package io.stackyard.stacks.search;

import io.stackyard.solver.Budget;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;

/** Lets each thread turn between the search and the proof, until the two meet. */
final class Engine {
  /** Moves for each product: in the first turn, in the longest, and in breaking ties at the end. */
  private static final int FIRST_TURN = 30;

  private static final int LONGEST_TURN = 3000;
  private static final int POLISH = 20;
  private static final int POLISH_WITH_PRICES = 300;

  /** The share of the time after which an unproven plan has its ties broken. */
  private static final double BEFORE_POLISH = 0.98;

  /** The proof's effort in a turn, for each move of the search, on a day of a usual size. */
  private static final int PROOF_SHARE = 30;

  /**
   * With more products, a proof is less likely and the search needs longer, so that share falls.
   */
  private static final int USUAL_PRODUCTS = 40;

  /** With less time left, a better plan is more likely than a finished proof. */
  private static final double LAST_SECONDS = 0.6;

  private static final int LEAST_PROOF_SHARE = 4;

  private final Incumbent incumbent;
  private final Day day;
  private final Budget budget;
  private final Bounds bounds;
  private final long available;
  private volatile boolean failed;

  Engine(Incumbent incumbent, Budget budget) {
    this.incumbent = incumbent;
    this.budget = budget;
    day = incumbent.instance().day;
    bounds = new Bounds(incumbent);
    available = day.available();
  }

  Plan run(int threads) {
    incumbent.onImprovement(this::report);
    report();
    SplittableRandom random = new SplittableRandom(budget.limits().seed());
    Budget untilProven = budget.share(BEFORE_POLISH).until(() -> failed || bounds.proven());
    Annealing search = new Annealing(incumbent, random.split());
    search.descend(untilProven);
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int i = 1; i < threads && !untilProven.spent(); i++) {
      Annealing own = new Annealing(incumbent, random.split());
      others.add(CompletableFuture.runAsync(() -> work(own, true, untilProven), Engine::inThread));
    }
    try {
      work(search, threads == 1, untilProven);
    } finally {
      others.forEach(CompletableFuture::join);
    }
    int polish = incumbent.tieBreak() == TieBreak.NONE ? POLISH : POLISH_WITH_PRICES;
    search.polish((long) polish * day.products(), budget);
    report();
    return bounds.attachTo(Plans.of(day, incumbent.choice()));
  }

  private static void inThread(Runnable task) {
    Thread thread = new Thread(task, "stacks-engine");
    thread.setDaemon(true);
    thread.start();
  }

  private void work(Annealing search, boolean searchFirst, Budget time) {
    try {
      takeTurns(search, searchFirst, time);
    } catch (RuntimeException | Error failure) {
      failed = true;
      throw failure;
    }
  }

  private void takeTurns(Annealing search, boolean searchFirst, Budget time) {
    long left = budget.limits().iterations().orElse(Long.MAX_VALUE);
    long turn = (long) FIRST_TURN * Math.max(1, day.products());
    for (boolean searching = searchFirst; left > 0 && !time.spent(); searching = true) {
      long moves = Math.min(turn, left);
      search.anneal(searching ? moves : 0, time);
      left -= moves;
      // A thread that found no node to work on comes back soon, since another may open some.
      if (bounds.advance(proofShare(time) * moves, time)) {
        turn = Math.min(2 * turn, (long) LONGEST_TURN * day.products());
      }
      report();
    }
  }

  private int proofShare(Budget time) {
    int share = PROOF_SHARE * USUAL_PRODUCTS / Math.max(USUAL_PRODUCTS, day.products());
    return time.secondsLeft() < LAST_SECONDS
        ? LEAST_PROOF_SHARE
        : Math.max(LEAST_PROOF_SHARE, share);
  }

  private void report() {
    Value value = incumbent.value();
    OptionalLong least = bounds.leastCost(value.unplaced());
    budget.report(
        least.isPresent() ? "proof" : "search",
        (double) (available - value.cost()),
        least.isPresent() ? Double.valueOf((double) (available - least.getAsLong())) : null);
  }
}
