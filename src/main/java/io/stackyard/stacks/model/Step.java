package io.stackyard.stacks.model;

/**
 * One stack of a sequence, with what it receives and what it costs. Over a plan, the costs add up
 * to {@code availableBefore - score}.
 *
 * @param top the columns on the top that it shares with the product's stack before it
 * @param open it is the product's open stack, which costs nothing
 * @param capacityTaken its ground capacity, which is no longer available
 * @param topsSpoiled the tops that it shared with stacks that were still empty at its turn
 * @param penalty the δ paid for standing outside the preferred departments
 */
public record Step(
    String stack,
    int ground,
    int top,
    boolean open,
    int capacityTaken,
    int topsSpoiled,
    int penalty) {

  public int columns() {
    return ground + top;
  }

  public int cost() {
    return capacityTaken + topsSpoiled + penalty;
  }
}
