package io.stackyard.stacks.book;

/** How a load differs from the plan in force. */
public enum Deviation {
  /** It went to a stack that was not planned for its product. */
  OTHER_STACK,
  /** It is more than the list, or the plan for its stack, had left. */
  OVERRUN,
  /** Its product is not on the day's list. */
  UNLISTED
}
