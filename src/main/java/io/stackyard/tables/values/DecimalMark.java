package io.stackyard.tables.values;

/** How to read a number such as {@code 1.200}. */
public enum DecimalMark {
  /** As the other numbers in the data set show. */
  AUTO,
  POINT,
  COMMA
}
