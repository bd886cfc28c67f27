package io.stackyard.lanes.operation;

import io.stackyard.store.DetailName;

/** What the journal notes about a booked period. */
public enum LaneDetail implements DetailName {
  DIVERTED,
  NUMBER,
  POSTPONED,
  RETRIEVED,
  STORED,
  SUPPLY,
  UNMET
}
