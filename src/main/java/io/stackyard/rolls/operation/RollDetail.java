package io.stackyard.rolls.operation;

import io.stackyard.store.DetailName;

/** What the journal notes about a change to a roll site. */
public enum RollDetail implements DetailName {
  DEVIATION,
  FIRST,
  ROLL,
  STEP
}
