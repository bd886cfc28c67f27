package io.stackyard.stacks.catalog;

import io.stackyard.catalog.OptionName;

/** The options of the stack planners. */
public enum StackOption implements OptionName {
  ADDED_BLOCKS,
  CLOSED_BLOCKS,
  LOST_BLOCKS,
  ALLOWED_LOSS,
  DAYS,
  DELTA,
  GROUPS,
  HOUSEKEEPING,
  HOUSEKEEPING_COLUMNS,
  KEEP,
  LISTS,
  LOOK_AHEAD,
  METHOD,
  PHASE_ONE,
  PREFERENCE,
  ROUNDS,
  SHIPPING_PERCENT,
  STORAGE_PERCENT,
  WEEKS
}
