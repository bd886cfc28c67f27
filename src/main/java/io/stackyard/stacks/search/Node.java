package io.stackyard.stacks.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of the plans, as a {@link Proof} has split them.
 *
 * @param start where its master begins
 * @param bound no plan in it measures less
 * @param side the last of its branches, until the gain of that branch is recorded
 */
record Node(List<Branch> branches, Master.Start start, double bound, Counts.@Nullable Side side) {
  Node child(Counts.Side chosen) {
    List<Branch> more = new ArrayList<>(branches);
    more.add(chosen.branch());
    return new Node(more, start, bound, chosen);
  }

  /** This node with what solving it has shown. */
  Node solved(Master.Start end, double proven) {
    return new Node(branches, end, proven, null);
  }
}
