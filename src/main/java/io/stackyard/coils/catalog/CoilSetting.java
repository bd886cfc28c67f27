package io.stackyard.coils.catalog;

import io.stackyard.tables.SettingName;

/** The settings of a coil site. */
public enum CoilSetting implements SettingName {
  DISPATCHES_PER_DAY,
  FIRST_DAY,
  LAST_DAY,
  RELOCATIONS_PER_DAY
}
