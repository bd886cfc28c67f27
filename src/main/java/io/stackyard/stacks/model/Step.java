package io.stackyard.stacks.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * One stack of a sequence, with what it receives and what it costs. Over a plan, the costs add up
 * to {@code availableBefore - score}.
 *
 * @param top the columns on the top that it shares with the product's stack before it
 * @param open it is the product's open stack, which costs nothing
 * @param capacityTaken its ground capacity, which is no longer available
 * @param topsSpoiled the tops that it shared with stacks that were still empty at its turn
 * @param penalty the δ paid for standing outside the preferred departments
 * @param beside the other stack beneath its top. Only a repair states it, since the stacks before
 *     this one may be finished.
 */
public record Step(
    String stack,
    int ground,
    int top,
    boolean open,
    int capacityTaken,
    int topsSpoiled,
    int penalty,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String beside) {

  public Step(
      String stack,
      int ground,
      int top,
      boolean open,
      int capacityTaken,
      int topsSpoiled,
      int penalty) {
    this(stack, ground, top, open, capacityTaken, topsSpoiled, penalty, null);
  }

  public int columns() {
    return ground + top;
  }

  public int cost() {
    return capacityTaken + topsSpoiled + penalty;
  }
}
