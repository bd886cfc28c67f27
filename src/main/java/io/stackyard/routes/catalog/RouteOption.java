package io.stackyard.routes.catalog;

import io.stackyard.catalog.OptionName;

/** The options of the route planners. */
public enum RouteOption implements OptionName {
  BOUND,
  DAYS,
  DRAWS,
  METHOD,
  METHODS,
  OUTPUT,
  SEEDS,
  WEIGHTS
}
