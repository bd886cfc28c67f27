package io.stackyard.lanes.catalog;

import io.stackyard.tables.SettingName;

/** The settings of a lane site. */
public enum LaneSetting implements SettingName {
  CLASS_PENALTY,
  OUTFEED_PALLETS,
  TIME_PENALTY,
  TURNOVER_WEIGHT
}
