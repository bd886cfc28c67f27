package io.stackyard.coils.operation;

import io.stackyard.store.DetailName;

/** What the journal notes about a change to a coil site. */
public enum CoilDetail implements DetailName {
  ARRIVALS,
  CODED_LINES,
  COIL,
  DISPATCHES,
  EXCEPTIONS,
  OUTCOME,
  RELOCATIONS
}
