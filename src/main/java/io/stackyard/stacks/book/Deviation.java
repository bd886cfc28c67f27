package io.stackyard.stacks.book;

/** How a load differs from the plan in force, or a pick from its delivery's list. */
public enum Deviation {
  /** It went to or came from a stack that was not planned for it. */
  OTHER_STACK,
  /** It is more than the list, or the plan for its stack, had left. */
  OVERRUN,
  /** Its product is not on the day's list. */
  UNLISTED,
  /** Its delivery asks for another batch. */
  OTHER_BATCH
}
