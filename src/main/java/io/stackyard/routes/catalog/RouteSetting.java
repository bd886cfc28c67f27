package io.stackyard.routes.catalog;

import io.stackyard.tables.SettingName;

/** The settings of a route site. */
public enum RouteSetting implements SettingName {
  OVERFLOW_EFFORT,
  REST_DAYS
}
