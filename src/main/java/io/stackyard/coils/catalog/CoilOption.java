package io.stackyard.coils.catalog;

import io.stackyard.catalog.OptionName;

/** The options of the coil planners. */
public enum CoilOption implements OptionName {
  DAYS_KNOWN,
  METHOD,
  WIDEN_BY
}
