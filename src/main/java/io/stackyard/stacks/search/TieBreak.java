package io.stackyard.stacks.search;

/** A second price for each product and stack. It decides only among plans of equal score. */
@FunctionalInterface
public interface TieBreak {
  TieBreak NONE = (product, stack) -> 0;

  /** The highest price that the usual weight keeps from deciding more than ties. */
  int MOST = 1000;

  /** From 0 to {@link #MOST}, for an empty stack. The lowest sum wins, before the fewest jumps. */
  int price(int product, int stack);

  /** The score that one unit of price is worth while searching. By default, next to none. */
  default double weight() {
    return 1e-5;
  }
}
