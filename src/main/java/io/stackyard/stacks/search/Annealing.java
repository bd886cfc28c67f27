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
  private static final int STRETCHES_IN_VIEW = 40;

  /** Under the set P, one insertion in so many is left to the {@link Beam}. */
  private static final int BEAM_ONE_IN = 8;

  private static final double DEAR = 1e7;

  /** Temperatures and noise, in typical stack capacities. */
  private static final double HOT = 0.2;

  private static final double MILD = 0.1;
  private static final double COLD = 0.06;
  private static final double FROZEN = 0.02;
  private static final double NOISE = 0.4;

  private final Instance instance;
  private final Incumbent incumbent;
  private final SplittableRandom random;
  private final Insertion insertion;
  private final Beam beam;
  private final double scale;
  private final int[] products;
  private final int[][] before = new int[MOST_REMOVED][];
  private final BitSet stretches = new BitSet();
  private Solution solution;

  Annealing(Incumbent incumbent, SplittableRandom random) {
    this.instance = incumbent.instance();
    this.incumbent = incumbent;
    this.random = random;
    insertion = new Insertion(instance, incumbent.tieBreak(), random);
    beam = new Beam(instance, random);
    scale = instance.scale();
    products =
        IntStream.range(0, instance.products()).filter(p -> instance.day.need(p) > 0).toArray();
    solution = incumbent.solution();
  }

  /** Gives each product in turn its cheapest stacks, with the others where they are. */
  void descend(Budget budget) {
    solution = incumbent.solution();
    for (int i = 0; i < products.length && !budget.spent(); i++) {
      swap(0, i);
      move(1, 0, 0);
    }
  }

  /** Cools down once, from the best plan so far. */
  void anneal(long iterations, Budget budget) {
    solution = incumbent.solution();
    for (long i = 0; i < iterations && products.length > 0 && !budget.spent(); i++) {
      double temperature =
          scale * HOT * StrictMath.pow(COLD / HOT, (double) i / (double) iterations);
      move(pick(), temperature, scale * NOISE * random.nextDouble());
    }
  }

  /** Cools down once from a mild heat, and shows each plan on the way. */
  void wander(long iterations, Budget budget, Consumer<Solution> seen) {
    solution = incumbent.solution();
    for (long i = 0; i < iterations && products.length > 0 && !budget.spent(); i++) {
      double heat = 1 - (double) i / (double) iterations;
      move(pick(), scale * (FROZEN + (MILD - FROZEN) * heat), scale * NOISE * random.nextDouble());
      seen.accept(solution);
    }
  }

  /** Walks among plans that are no worse than the best, to improve on what breaks their ties. */
  void polish(long iterations, Budget budget) {
    solution = incumbent.solution();
    for (long i = 0; i < iterations && products.length > 0 && !budget.spent(); i++) {
      move(pick(), 0, random.nextBoolean() ? 0 : 0.01 * random.nextDouble());
    }
  }

  /** Decides whether a move stands. */
  interface Acceptance {
    boolean accepts(Value old, Value fresh);
  }

  /** One move that the caller judges. It gives the plan that results. */
  Solution step(double noise, Acceptance judge) {
    move(pick(), noise, judge);
    return solution;
  }

  void restart(Solution from) {
    solution = from;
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
    move(count, noise, (old, fresh) -> accepts(old, fresh, temperature));
  }

  private void move(int count, double noise, Acceptance judge) {
    Value old = solution.value();
    for (int i = 0; i < count; i++) {
      before[i] = solution.stacks(products[i]);
      solution.remove(products[i]);
    }
    chooseStretches(count);
    boolean placed = true;
    for (int i = 0; i < count && placed; i++) {
      // Where not all fits, a product should at times leave a stack to one that fills it better.
      boolean modest = old.unplaced() > 0 && i < count - 1 && random.nextBoolean();
      placed = insert(products[i], noise, modest ? 1 + 3 * random.nextDouble() : DEAR);
    }
    if (placed && judge.accepts(old, solution.value())) {
      if (solution.value().betterThan(incumbent.value())) {
        incumbent.offer(solution);
      }
      return;
    }
    for (int i = 0; i < count; i++) {
      solution.remove(products[i]);
    }
    for (int i = 0; i < count; i++) {
      solution.place(products[i], before[i]);
    }
  }

  private boolean insert(int product, double noise, double unplacedPrice) {
    boolean restricted = instance.day.successors().restricted();
    boolean byCover = !restricted || random.nextInt(BEAM_ONE_IN) > 0;
    int[] stacks =
        byCover
            ? insertion.cheapest(
                solution, product, restricted ? nearby(product) : stretches, noise, unplacedPrice)
            : null;
    if (stacks == null) {
      stacks = beam.build(solution, product, noise, unplacedPrice);
    }
    if (stacks != null) {
      solution.place(product, stacks);
    }
    return stacks != null;
  }

  private BitSet nearby(int product) {
    BitSet zones = instance.zones.neighbourhood(product, random);
    BitSet near = new BitSet();
    for (int cell = 0; cell < instance.cells; cell++) {
      if (zones.get(instance.zones.of(cell))) {
        near.set(instance.stretchOf[cell]);
      }
    }
    return near;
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

  /**
   * On a large floor, a move sees the stretches that its products left or touch, and a few others.
   */
  private void chooseStretches(int count) {
    stretches.clear();
    if (instance.stretches() <= STRETCHES_IN_VIEW) {
      stretches.set(0, instance.stretches());
      return;
    }
    long missing = 0;
    for (int i = 0; i < count; i++) {
      missing += instance.day.need(products[i]);
      for (int stack : before[i]) {
        stretches.set(instance.stretchOf[instance.cellOf[stack]]);
      }
      for (int anchor : instance.anchors(products[i])) {
        stretches.set(
            anchor == Day.NONE ? random.nextInt(instance.stretches()) : instance.stretchOf[anchor]);
      }
    }
    for (int drawn = 0;
        drawn < instance.stretches() && (drawn < STRETCHES_IN_VIEW || missing > 0);
        drawn++) {
      int stretch = random.nextInt(instance.stretches());
      stretches.set(stretch);
      for (int cell = instance.stretchStart[stretch];
          cell < instance.stretchStart[stretch + 1];
          cell++) {
        missing -= solution.isFree(cell) ? instance.fit(products[0]).ground[cell] : 0;
      }
    }
  }

  private void swap(int a, int b) {
    int product = products[a];
    products[a] = products[b];
    products[b] = product;
  }
}
