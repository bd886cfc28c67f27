package io.stackyard.stacks.search;

/** A second price for each product and stack. It decides only among plans of equal score. */
@FunctionalInterface
public interface TieBreak {
  TieBreak NONE = (product, stack) -> 0;

  /** The highest price. */
  int MOST = 1000;

  /** From 0 to {@link #MOST}, for an empty stack. The lowest sum wins, before the fewest jumps. */
  int price(int product, int stack);
}
