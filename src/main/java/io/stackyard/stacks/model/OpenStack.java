package io.stackyard.stacks.model;

/**
 * A product's newest stack, while it has room.
 *
 * @param ground its free ground
 * @param top the free top that it shares with the product's previous stack
 */
public record OpenStack(int stack, int ground, int top) {
  public int room() {
    return ground + top;
  }
}
