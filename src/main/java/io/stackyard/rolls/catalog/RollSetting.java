package io.stackyard.rolls.catalog;

import io.stackyard.tables.SettingName;

/** The settings of a roll site. */
public enum RollSetting implements SettingName {
  SMALL_BELOW_MM
}
