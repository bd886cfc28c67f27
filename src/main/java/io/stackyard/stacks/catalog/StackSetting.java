package io.stackyard.stacks.catalog;

import io.stackyard.tables.SettingName;

/** The settings of a stack site. */
public enum StackSetting implements SettingName {
  DIRECT_LOADING_DEPARTMENTS,
  EXPIRY_ALERT_DAYS,
  HOUSEKEEPING_COLUMNS,
  HOUSEKEEPING_THRESHOLD,
  MIXED_STACKS,
  MIX_BATCHES,
  PICK_BY,
  SIDE_CAPACITY,
  SORTATION_CAPACITY,
  SPEED_KMH,
  STAY_IN_DEPARTMENT,
  TOP_UP_DAYS
}
