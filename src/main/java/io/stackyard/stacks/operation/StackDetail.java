package io.stackyard.stacks.operation;

import io.stackyard.store.DetailName;

/** What the journal notes about a change to a stack site. */
public enum StackDetail implements DetailName {
  /** The action of the entry that a reversal undoes. */
  ACTION,
  BATCH,
  COLUMNS,
  /** Marks the imports that held a count. */
  COUNTED,
  DEVIATION,
  /** The id of the entry that a reversal undoes. */
  ENTRY,
  /** The id of a hold. */
  HOLD,

  PRODUCT,
  /** The products whose sequences a repair changed. */
  PRODUCTS,
  STACK,
  /** The stacks that a repair took or gave up. */
  STACKS,
  UNPLACED
}
