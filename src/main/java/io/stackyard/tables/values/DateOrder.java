package io.stackyard.tables.values;

/** How to read a date such as {@code 02/03/26}. */
public enum DateOrder {
  /** As the other dates in the data set show. */
  AUTO,
  DMY,
  MDY,
  YMD
}
