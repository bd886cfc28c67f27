package io.stackyard.tables;

import java.util.Locale;

/** A constant of an enum that names a column, a setting or an option, so that it is spelt once. */
public interface Name {
  String name();

  /** As files spell it: {@code TOP_CAPACITY} is {@code top_capacity}. */
  default String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }
}
