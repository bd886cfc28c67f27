package io.stackyard.stacks.search;

import io.stackyard.solver.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A diving heuristic for days with many products, where a dive of the proof takes too long to reach
 * a plan. At each level it also fixes a few products to the whole pieces that they have, so the
 * master and its pricing shrink on the way. It proves nothing.
 */
final class Plunge {
  /** These many products stay free to the end, to fill what the others leave. */
  private static final int LEFT_FREE = 30;

  /** One in so many products is fixed at each level. */
  private static final int FIXED_ONE_IN = 40;

  private static final int MOST_BACKTRACKS = 15;

  /** Moves of the search for each product, at the end, to mend what rounding has left. */
  private static final int POLISH = 50;

  private final Decomposition decomposition;
  private final Master master;
  private final ColumnGeneration generation;
  private final Branching branching;
  private final Random random = new Random(0);

  /** A node, and the products that are fixed in it. */
  private record Level(Node node, BitSet fixed) {}

  Plunge(
      Decomposition decomposition,
      Master master,
      ColumnGeneration generation,
      Branching branching) {
    this.decomposition = decomposition;
    this.master = master;
    this.generation = generation;
    this.branching = branching;
  }

  /** Searches depth first, and offers the incumbent each plan that it meets. */
  void from(Node root, Incumbent incumbent, DoubleSupplier cutoff, Budget budget) {
    List<Level> waiting = new ArrayList<>(List.of(new Level(root, new BitSet())));
    for (int tries = 0;
        tries <= MOST_BACKTRACKS && !waiting.isEmpty() && !budget.spent();
        tries++) {
      Level level = waiting.remove(waiting.size() - 1);
      if (level.node.bound() <= cutoff.getAsDouble()) {
        descend(level, waiting, incumbent, cutoff.getAsDouble(), budget);
      }
    }
    search(incumbent).polish((long) POLISH * decomposition.instance.products(), budget);
  }

  private Annealing search(Incumbent incumbent) {
    return new Annealing(incumbent, new SplittableRandom(random.nextLong()));
  }

  private void descend(
      Level first, List<Level> waiting, Incumbent incumbent, double cutoff, Budget budget) {
    Node node = first.node;
    BitSet fixed = (BitSet) first.fixed.clone();
    master.load(node.branches(), node.start());
    double[] usage = null;
    while (!budget.spent()) {
      double bound = generation.solve(node.start().excluded(), cutoff, budget);
      if (bound > cutoff) {
        repair(usage, incumbent, budget);
        return;
      }
      usage = master.usage();
      BitSet excluded = fixSome(usage, fixed, node.start().excluded());
      Node solved = node.solved(master.snapshot(cutoff - bound + 1, excluded), bound);
      List<Counts.Side> sides = branching.choose(usage, cutoff, budget);
      if (sides.isEmpty()) {
        incumbent.offerAny(decomposition.plan(usage));
        return;
      }
      waiting.add(new Level(solved.child(sides.get(1)), (BitSet) fixed.clone()));
      node = solved.child(sides.get(0));
      master.moveTo(node);
    }
  }

  /** Near its end, a dive is often stopped by its own branches, with nearly all pieces in place. */
  private void repair(double @Nullable [] usage, Incumbent incumbent, Budget budget) {
    int[][] rounded = usage == null ? null : decomposition.plan(usage);
    if (rounded != null) {
      search(incumbent).descendFrom(rounded, budget);
    }
  }

  /** Adds to the fixed products, and returns the excluded items with all that these do not use. */
  private BitSet fixSome(double[] usage, BitSet fixed, BitSet excluded) {
    int products = decomposition.instance.products();
    BitSet unfit = (BitSet) fixed.clone();
    for (int k = 0; k < usage.length; k++) {
      if (Math.abs(usage[k] - Math.rint(usage[k])) >= Tolerances.WHOLE) {
        unfit.set(decomposition.items.get(k).problem());
      }
    }
    List<Integer> whole = new ArrayList<>();
    for (int p = unfit.nextClearBit(0); p < products; p = unfit.nextClearBit(p + 1)) {
      whole.add(p);
    }
    Collections.shuffle(whole, random);
    int most = Math.min(1 + products / FIXED_ONE_IN, products - LEFT_FREE - fixed.cardinality());
    BitSet fresh = new BitSet();
    whole.stream().limit(Math.max(0, most)).forEach(fresh::set);
    fixed.or(fresh);
    BitSet more = (BitSet) excluded.clone();
    for (int k = 0; k < usage.length; k++) {
      if (usage[k] < Tolerances.WHOLE && fresh.get(decomposition.items.get(k).problem())) {
        more.set(k);
      }
    }
    decomposition.excludeUnmatched(more);
    return more;
  }
}
