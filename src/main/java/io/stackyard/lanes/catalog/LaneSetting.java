package io.stackyard.lanes.catalog;

import io.stackyard.tables.SettingName;

/** The settings of a lane site, in the order of their form. */
public enum LaneSetting implements SettingName {
  TIME_PENALTY,
  CLASS_PENALTY,
  TURNOVER_WEIGHT,
  OUTFEED_PALLETS
}
