package io.stackyard.stacks.search;

/** A second price for each product and stack. It decides only among plans of equal score. */
@FunctionalInterface
public interface TieBreak {
  TieBreak NONE = (product, stack) -> 0;

  /** The highest price that the usual weight keeps from deciding more than ties. */
  int MOST = 1000;

  /** From 0 to {@link #MOST}, for an empty stack. The lowest sum wins, before the fewest jumps. */
  long price(int product, int stack);

  /** A further price for each column that the stack receives, on its ground or its top. */
  default long perColumn(int product, int stack) {
    return 0;
  }

  /** The least that {@link #perColumn} can be. */
  default long leastPerColumn(int product) {
    return 0;
  }

  /** A further price for each run of contiguous stacks that does not go on from the open one. */
  default long perPiece() {
    return 0;
  }

  /** What a step between two stacks that are not contiguous counts. */
  default long jump(int from, int to) {
    return 1;
  }

  /** The score that one unit of price is worth while searching. By default, next to none. */
  default double weight() {
    return 1e-5;
  }
}
