package io.stackyard.stacks.model;

/**
 * Two contiguous stacks, by their indices in the layout.
 *
 * @param top the columns that fit on a top across them
 */
public record Pair(int a, int b, int top) {
  public int other(int stack) {
    return stack == a ? b : a;
  }
}
