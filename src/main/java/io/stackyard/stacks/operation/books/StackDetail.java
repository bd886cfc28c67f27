package io.stackyard.stacks.operation.books;

import io.stackyard.store.DetailName;

/** What the journal notes about a change to a stack site, for people to read. */
public enum StackDetail implements DetailName {
  /** The action of the entry that a reversal undoes. */
  ACTION,
  /** When a booking happened, if that was before it was booked. */
  AT,
  BATCH,
  COLUMNS,
  /** The moment for which an imported stock is true. */
  COUNTED,
  DELIVERY,
  DEVIATION,
  /** The id of the entry that a reversal undoes. */
  ENTRY,
  /** The id of a hold. */
  HOLD,
  PALLET,
  PRODUCT,
  /** The products whose sequences a repair changed. */
  PRODUCTS,
  STACK,
  /** The stacks that a repair took or gave up. */
  STACKS,
  UNPLACED
}
