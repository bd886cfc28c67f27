package io.stackyard.stacks.search;

import io.stackyard.solver.Budget;
import io.stackyard.stacks.model.Day;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Ruin and recreate: takes a few products out, puts them back one by one at noisy prices, and
 * accepts the result as in simulated annealing.
 */
final class Annealing {
  private static final int MOST_REMOVED = 5;
  private static final int RUNS_IN_VIEW = 40;
  private static final double DEAR = 1e7;

  /** Temperatures and noise, in typical stack capacities. */
  private static final double HOT = 0.2;

  private static final double MILD = 0.1;
  private static final double COLD = 0.06;
  private static final double FROZEN = 0.02;
  private static final double NOISE = 0.4;

  private final Floor floor;
  private final Incumbent incumbent;
  private final SplittableRandom random;
  private final Insertion insertion;
  private final Beam beam;
  private final double scale;
  private final int[] products;
  private final int[][] before = new int[MOST_REMOVED][];
  private final BitSet runs = new BitSet();
  private Draft draft;

  Annealing(Incumbent incumbent, SplittableRandom random) {
    this.floor = incumbent.floor();
    this.incumbent = incumbent;
    this.random = random;
    insertion = new Insertion(floor, incumbent.tieBreak(), random);
    beam = new Beam(floor, random);
    scale = floor.scale();
    products = IntStream.range(0, floor.products()).filter(p -> floor.day.need(p) > 0).toArray();
    draft = incumbent.draft();
  }

  /** Gives each product in turn its cheapest stacks, with the others where they are. */
  void descend(Budget budget) {
    draft = incumbent.draft();
    for (int i = 0; i < products.length && !budget.spent(); i++) {
      swap(0, i);
      move(1, 0, 0);
    }
  }

  /** Cools down once, from the best plan so far. */
  void anneal(long iterations, Budget budget) {
    draft = incumbent.draft();
    for (long i = 0; i < iterations && products.length > 0 && !budget.spent(); i++) {
      double temperature =
          scale * HOT * StrictMath.pow(COLD / HOT, (double) i / (double) iterations);
      move(pick(), temperature, scale * NOISE * random.nextDouble());
    }
  }

  /** Cools down once from a mild heat, and shows each plan on the way. */
  void wander(long iterations, Budget budget, Consumer<Draft> seen) {
    draft = incumbent.draft();
    for (long i = 0; i < iterations && products.length > 0 && !budget.spent(); i++) {
      double heat = 1 - (double) i / (double) iterations;
      move(pick(), scale * (FROZEN + (MILD - FROZEN) * heat), scale * NOISE * random.nextDouble());
      seen.accept(draft);
    }
  }

  /** Walks among plans that are no worse than the best, to improve on what breaks their ties. */
  void polish(long iterations, Budget budget) {
    draft = incumbent.draft();
    for (long i = 0; i < iterations && products.length > 0 && !budget.spent(); i++) {
      move(pick(), 0, random.nextBoolean() ? 0 : 0.01 * random.nextDouble());
    }
  }

  /** Anneals for ever longer, until the budget's time or these iterations are spent. */
  void search(long iterations, Budget budget) {
    long length = 50L * products.length;
    for (long left = iterations; left > 0 && length > 0 && !budget.spent(); ) {
      long now = left < 2 * length ? left : length;
      anneal(now - now / 10, budget);
      polish(now / 10, budget);
      left -= now;
      length = Math.min(2 * length, 3000L * products.length);
    }
  }

  /** Draws the products to move to the front, and returns their number. */
  private int pick() {
    int count = Math.min(products.length, 2 + random.nextInt(MOST_REMOVED - 1));
    for (int i = 0; i < count; i++) {
      swap(i, i + random.nextInt(products.length - i));
    }
    return count;
  }

  private void move(int count, double temperature, double noise) {
    Value old = draft.value();
    for (int i = 0; i < count; i++) {
      before[i] = draft.stacks(products[i]);
      draft.remove(products[i]);
    }
    chooseRuns(count);
    boolean placed = true;
    for (int i = 0; i < count && placed; i++) {
      // Where not all fits, a product should at times leave a stack to one that fills it better.
      boolean modest = old.unplaced() > 0 && i < count - 1 && random.nextBoolean();
      placed = insert(products[i], noise, modest ? 1 + 3 * random.nextDouble() : DEAR);
    }
    if (placed && accepts(old, draft.value(), temperature)) {
      if (draft.value().betterThan(incumbent.value())) {
        incumbent.offer(draft);
      }
      return;
    }
    for (int i = 0; i < count; i++) {
      draft.remove(products[i]);
    }
    for (int i = 0; i < count; i++) {
      draft.place(products[i], before[i]);
    }
  }

  private boolean insert(int product, double noise, double unplacedPrice) {
    boolean byCover = !floor.day.successors().restricted() || random.nextInt(3) == 0;
    int[] stacks = byCover ? insertion.cheapest(draft, product, runs, noise, unplacedPrice) : null;
    if (stacks == null) {
      stacks = beam.build(draft, product, noise, unplacedPrice);
    }
    if (stacks != null) {
      draft.place(product, stacks);
    }
    return stacks != null;
  }

  private boolean accepts(Value old, Value fresh, double temperature) {
    if (temperature == 0) {
      return !old.betterThan(fresh);
    }
    // An unplaced column weighs as much as a stack, so that the search can cross such plans.
    double worse =
        (double) (fresh.cost() - old.cost())
            + incumbent.tieBreak().weight() * (double) (fresh.ties() - old.ties())
            + (2 + scale) * (double) (fresh.unplaced() - old.unplaced());
    return fresh.unplaced() < old.unplaced()
        || ((fresh.unplaced() == old.unplaced() || old.unplaced() > 0)
            && worse <= -temperature * StrictMath.log(random.nextDouble()));
  }

  /** On a large floor, a move sees the runs that its products left or touch, and a few others. */
  private void chooseRuns(int count) {
    runs.clear();
    if (floor.runs() <= RUNS_IN_VIEW) {
      runs.set(0, floor.runs());
      return;
    }
    long missing = 0;
    for (int i = 0; i < count; i++) {
      missing += floor.day.need(products[i]);
      for (int stack : before[i]) {
        runs.set(floor.runOf[floor.cellOf[stack]]);
      }
      for (int anchor : floor.anchors(products[i])) {
        runs.set(anchor == Day.NONE ? random.nextInt(floor.runs()) : floor.runOf[anchor]);
      }
    }
    for (int drawn = 0; drawn < floor.runs() && (drawn < RUNS_IN_VIEW || missing > 0); drawn++) {
      int run = random.nextInt(floor.runs());
      runs.set(run);
      for (int cell = floor.runStart[run]; cell < floor.runStart[run + 1]; cell++) {
        missing -= draft.isFree(cell) ? floor.fit(products[0]).ground[cell] : 0;
      }
    }
  }

  private void swap(int a, int b) {
    int product = products[a];
    products[a] = products[b];
    products[b] = product;
  }
}
