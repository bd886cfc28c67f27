package io.stackyard.stacks.search;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The nodes of a {@link Proof} that may still hold a better plan. Threads share it. */
final class Tree {
  /** Beyond this many open nodes, the newest goes first, so that the tree stops growing. */
  private static final int MOST_OPEN = 2000;

  private static final Comparator<Node> LOWEST_BOUND = Comparator.comparingDouble(Node::bound);

  private final Incumbent incumbent;
  private final Goal goal;
  private final long unit;
  private final PriorityQueue<Node> open = new PriorityQueue<>(LOWEST_BOUND);
  private final Deque<Node> overflow = new ArrayDeque<>();

  /** The node at which each present dive began. */
  private final Set<Node> held = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The least measure of a plan that has been seen. */
  private volatile long best;

  /** The least bound of a node that could be neither split nor ruled out. */
  private double unsettled = Double.POSITIVE_INFINITY;

  private volatile double least;
  private volatile @Nullable Node root;

  Tree(Incumbent incumbent, Goal goal) {
    this.incumbent = incumbent;
    this.goal = goal;
    unit = goal.isCost() ? incumbent.instance().unit() : 1;
    best = goal.of(incumbent.value());
    least = (double) goal.firstBound(incumbent.instance());
    open.add(new Node(List.of(), Master.Start.NONE, least, null));
  }

  /** No plan within the goal's limit measures less. */
  long bound() {
    return Math.min(best, unit * (long) Math.ceil(least / (double) unit));
  }

  /** The first node, once it is solved. */
  @Nullable Node root() {
    return root;
  }

  /** A node whose bound is above this holds no better plan. */
  synchronized double cutoff() {
    best = Math.min(best, goal.of(incumbent.value()));
    return (double) (best - unit);
  }

  /** Whether no work is left that could raise the bound. */
  synchronized boolean over() {
    return least > cutoff() || unsettled <= (double) bound();
  }

  /** The node to dive from, which must be given back; or null if there is none just now. */
  synchronized @Nullable Node take() {
    Node node = null;
    if (!over()) {
      node = overflow.isEmpty() ? open.poll() : overflow.pop();
    }
    if (node != null) {
      held.add(node);
    }
    return node;
  }

  synchronized void add(Node node) {
    if (open.size() < MOST_OPEN) {
      open.add(node);
    } else {
      overflow.push(node);
    }
  }

  /** Holds a part of a node in its place, once the rest is added or ruled out. */
  synchronized void narrow(Node node, Node part) {
    held.add(part);
    root = part.branches().isEmpty() ? part : root;
    giveBack(node);
  }

  synchronized void giveUpOn(Node node) {
    unsettled = Math.min(unsettled, node.bound());
    giveBack(node);
  }

  synchronized void giveBack(Node node) {
    held.remove(node);
    double lowest = open.isEmpty() ? unsettled : Math.min(unsettled, open.element().bound());
    for (Node other : held) {
      lowest = Math.min(lowest, other.bound());
    }
    for (Node other : overflow) {
      lowest = Math.min(lowest, other.bound());
    }
    // With no node left, the bound is the best plan's own measure.
    least = Math.min(lowest, cutoff() + (double) unit);
  }
}
