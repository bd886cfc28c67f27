package io.stackyard.stacks.search;

import io.stackyard.solver.Budget;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One thread's way down a {@link Tree}. It offers the incumbent each plan that it meets. */
final class Diver {
  /** Work on this many entries of the simplex takes about as long as a move of the search. */
  private static final double ENTRIES_PER_MOVE = 60_000;

  /**
   * In typical stack capacities. Under a wider gap, reduced-cost fixing excludes next to nothing.
   */
  private static final double WIDEST_GAP = 3;

  private final Incumbent incumbent;
  private final Tree tree;
  private final Decomposition decomposition;
  private final Master master;
  private final ColumnGeneration generation;
  private final Branching branching;

  Diver(Incumbent incumbent, Tree tree, Counts counts) {
    this.incumbent = incumbent;
    this.tree = tree;
    decomposition = counts.decomposition;
    master =
        new Master(
            decomposition, 2 * Math.max(0, tree.cutoff()) + 100 * decomposition.instance.scale());
    generation = new ColumnGeneration(decomposition, master);
    branching = new Branching(counts, master);
  }

  /**
   * Follows the better child until a node is closed or the effort is spent. Returns the effort, in
   * moves of the search.
   */
  double dive(Node first, double mostEffort, Budget budget) {
    double before = effort();
    if (first.bound() > tree.cutoff()) {
      tree.giveBack(first);
      return 0;
    }
    master.load(first.branches(), first.start());
    Node node = explore(first, budget);
    while (node != null && effort() - before < mostEffort) {
      node = explore(node, budget);
    }
    if (node != null) {
      tree.add(node);
      tree.giveBack(node);
    }
    return 1 + effort() - before;
  }

  /** Looks for a better plan by one {@link Plunge}. */
  void plunge(Node root, SplittableRandom random, Budget budget) {
    new Plunge(decomposition, master, generation, random).from(root, incumbent, budget);
  }

  private double effort() {
    return (double) master.work() / ENTRIES_PER_MOVE
        + (double) generation.rounds() * decomposition.instance.products() / 4;
  }

  /** Solves a node that the master holds, and returns the child that the master then holds. */
  private @Nullable Node explore(Node node, Budget budget) {
    BitSet excluded = node.start().excluded();
    double bound = Math.max(node.bound(), generation.solve(excluded, tree.cutoff(), budget));
    double cutoff = tree.cutoff();
    if (node.side() != null) {
      node.side().gained(Math.min(bound, cutoff + 1) - node.bound());
    }
    if (bound > cutoff) {
      tree.giveBack(node);
      return null;
    }
    if (cutoff - bound < WIDEST_GAP * decomposition.instance.scale()) {
      excluded = generation.exclude(excluded, cutoff, budget);
    }
    Node solved = node.solved(master.snapshot(cutoff - bound + 1, excluded), bound);
    tree.narrow(node, solved);
    double[] usage = master.usage();
    List<Counts.Side> sides = branching.choose(usage, cutoff, budget);
    if (budget.spent()) {
      tree.add(solved);
      tree.giveBack(solved);
      return null;
    } else if (sides.isEmpty()) {
      incumbent.offerAny(decomposition.plan(usage));
      tree.giveUpOn(solved);
      return null;
    }
    Node next = solved.child(sides.get(0));
    tree.add(solved.child(sides.get(1)));
    tree.narrow(solved, next);
    master.moveTo(next);
    return next;
  }
}
