package io.stackyard.stacks.catalog;

import io.stackyard.stacks.model.Move;
import java.util.List;

/**
 * Tonight's moves, in the order in which to make them.
 *
 * @param budget the columns that may be moved
 */
public record Housekeeping(
    long availableBefore, long availableAfter, long moved, int budget, List<Move> moves) {
  public long gain() {
    return availableAfter - availableBefore;
  }
}
