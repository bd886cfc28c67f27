package io.stackyard.catalog;

/** The options that shared code knows: the limits of all planners, and the day of a dated one. */
public enum CommonOption implements OptionName {
  TIME_LIMIT,
  ITERATIONS,
  SEED,
  DATE
}
