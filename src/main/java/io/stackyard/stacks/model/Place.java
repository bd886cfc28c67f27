package io.stackyard.stacks.model;

/**
 * Where columns stand: the ground of a stack, the top across two, the side area, or the sortation
 * area.
 */
public record Place(int first, int second) {
  public static final Place SIDE = new Place(-1, -1);
  public static final String SIDE_NAME = "side";
  public static final Place SORTATION = new Place(-2, -2);
  public static final String SORTATION_NAME = "sortation";

  public static Place ground(int stack) {
    return new Place(stack, stack);
  }

  /** The same place whichever stack is named first. */
  public static Place top(int a, int b) {
    return new Place(Math.min(a, b), Math.max(a, b));
  }

  /** Whether it lies beside the stacks, where columns stand in no order. Both areas do. */
  public boolean isSide() {
    return first < 0;
  }

  public boolean isGround() {
    return first == second && !isSide();
  }

  public boolean isTop() {
    return first != second;
  }

  /** The stack itself, or the two that bear the top. The side area has none. */
  public int[] stacks() {
    return isSide() ? new int[0] : isTop() ? new int[] {first, second} : new int[] {first};
  }

  /** Whether it is this stack's ground, or a top that the stack bears. */
  public boolean isOn(int stack) {
    return first == stack || second == stack;
  }
}
