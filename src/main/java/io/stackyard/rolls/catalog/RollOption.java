package io.stackyard.rolls.catalog;

import io.stackyard.catalog.OptionName;

/** The options of the roll planners. */
public enum RollOption implements OptionName {
  METHOD,
  MOVES,
  ORDERS,
  UNTIL
}
