package io.stackyard.stacks.search;

import io.stackyard.solver.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thread's way down a {@link Tree}. It offers the incumbent each plan that it meets. */
final class Diver {
  private final Incumbent incumbent;
  private final Tree tree;
  private final Decomposition decomposition;
  private final Master master;
  private final Branching branching;

  Diver(Incumbent incumbent, Tree tree, Counts counts) {
    this.incumbent = incumbent;
    this.tree = tree;
    decomposition = counts.decomposition;
    master =
        new Master(counts, 2 * Math.max(0, tree.cutoff()) + 100 * decomposition.instance.scale());
    branching = new Branching(counts, master);
  }

  /**
   * Follows the better child until a node is closed. Returns its effort, in moves of the search.
   */
  double dive(Node first, Budget budget) {
    double before = master.effort();
    if (first.bound() > tree.cutoff()) {
      tree.giveBack(first);
      return 0;
    }
    master.load(first.branches(), first.start());
    for (Node node = first; node != null; ) {
      node = explore(node, budget);
    }
    return 1 + master.effort() - before;
  }

  /** Solves a node that the master holds, and returns the child that the master then holds. */
  private @Nullable Node explore(Node node, Budget budget) {
    double bound = Math.max(node.bound(), master.solve(tree.cutoff(), budget));
    double cutoff = tree.cutoff();
    if (node.side() != null) {
      node.side().gained(Math.min(bound, cutoff + 1) - node.bound());
    }
    if (bound > cutoff) {
      tree.giveBack(node);
      return null;
    }
    Node solved = node.solved(master.snapshot(cutoff - bound + 1), bound);
    tree.narrow(node, solved);
    double[] usage = master.usage();
    List<Counts.Side> sides = branching.choose(usage, cutoff, budget);
    if (budget.spent()) {
      tree.add(solved);
      tree.giveBack(solved);
      return null;
    } else if (sides.isEmpty()) {
      int[][] choice = decomposition.plan(usage);
      if (choice != null) {
        incumbent.offer(choice);
      }
      tree.giveUpOn(solved);
      return null;
    }
    Node next = solved.child(sides.get(0));
    tree.add(solved.child(sides.get(1)));
    tree.narrow(solved, next);
    if (master.columns() > 2 * next.start().size() + 3 * decomposition.rows()) {
      master.load(next.branches(), next.start());
    } else {
      master.impose(sides.get(0).branch());
    }
    return next;
  }
}
