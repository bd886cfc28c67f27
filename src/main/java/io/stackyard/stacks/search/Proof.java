package io.stackyard.stacks.search;

import io.stackyard.solver.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Branch and price on a {@link Decomposition}, for one goal. Several threads may advance it at
 * once.
 */
final class Proof {
  /** The numbers that the bases of all divers may hold together. */
  private static final long MOST_BASIS_ENTRIES = 4_000_000;

  private final Incumbent incumbent;
  private final Goal goal;
  private final Tree tree;
  private final Deque<Diver> idle = new ArrayDeque<>();
  private final AtomicLong plunges = new AtomicLong();
  private @Nullable Counts counts;
  private int divers;
  private volatile boolean tooLarge;

  Proof(Incumbent incumbent, Goal goal) {
    this.incumbent = incumbent;
    this.goal = goal;
    tree = new Tree(incumbent, goal);
  }

  Goal goal() {
    return goal;
  }

  /** No plan within the goal's limit measures less. */
  long bound() {
    return tree.bound();
  }

  /** Whether more work would not raise the bound. */
  boolean over() {
    return tooLarge || tree.over();
  }

  /**
   * Plunges for as long as that gains, and then dives until it has spent about the time of this
   * many moves of the search.
   *
   * @return false if it stopped early because other threads hold all the nodes
   */
  boolean advance(long effort, Budget budget) {
    // The least effort solves one node, and the plunges start from the first.
    if (tree.root() == null && !dive(1, budget)) {
      return false;
    }
    plunge(budget);
    return dive(effort, budget);
  }

  private boolean dive(long effort, Budget budget) {
    for (double left = (double) effort; left > 0 && !over() && !budget.spent(); ) {
      Node node = tree.take();
      if (node == null) {
        return over();
      }
      Diver diver = acquire(budget);
      if (diver == null) {
        tree.add(node);
        tree.giveBack(node);
        break;
      }
      left -= diver.dive(node, left, budget);
      release(diver);
    }
    return true;
  }

  private void plunge(Budget budget) {
    Node root = tree.root();
    Diver diver = root == null || over() || budget.spent() ? null : acquire(budget);
    if (root != null && diver != null) {
      double before;
      do {
        before = tree.cutoff();
        diver.plunge(root, new SplittableRandom(plunges.incrementAndGet()), budget);
      } while (tree.cutoff() < before && !over());
      release(diver);
    }
  }

  private synchronized @Nullable Diver acquire(Budget budget) {
    if (counts == null) {
      Decomposition decomposition = Decomposition.of(incumbent.instance(), goal, budget);
      if (decomposition == null) {
        tooLarge = !budget.spent();
        return null;
      }
      counts = new Counts(decomposition);
    }
    long rows = counts.decomposition.rows();
    if (idle.isEmpty() && (divers == 0 || (divers + 1) * rows * rows <= MOST_BASIS_ENTRIES)) {
      divers++;
      return new Diver(incumbent, tree, counts);
    }
    return idle.poll();
  }

  private synchronized void release(Diver diver) {
    idle.push(diver);
  }
}
