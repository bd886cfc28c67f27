package io.stackyard.catalog;

import io.stackyard.tables.Name;

/** The name of a planner's option. Each kind lists its own in an enum. */
public interface OptionName extends Name {
  /** As the command line spells it: {@code TIME_LIMIT} is {@code time-limit}. */
  @Override
  default String spelling() {
    return Name.super.spelling().replace('_', '-');
  }
}
