package io.stackyard.tables;

/** A constant of an enum that names a column, a setting or an option, so that it is spelt once. */
public interface Name {
  String name();

  /** As files spell it: {@code TOP_CAPACITY} is {@code top_capacity}. */
  default String spelling() {
    return Spellings.of(this);
  }
}
