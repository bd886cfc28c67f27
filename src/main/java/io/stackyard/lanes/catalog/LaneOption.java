package io.stackyard.lanes.catalog;

import io.stackyard.catalog.OptionName;

/** The options of the lane planners. */
public enum LaneOption implements OptionName {
  DRAWS,
  METHOD,
  MODEL,
  SUPPLY
}
