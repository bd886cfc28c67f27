package io.stackyard.stacks.catalog;

import io.stackyard.tables.ColumnName;

/** The columns of the tables of a stack site. */
public enum StackColumn implements ColumnName {
  ADDED_BLOCKS,
  ALLOWED_LOSS,
  BATCH,
  BESIDE,
  BLOCK,
  BLOCKED,
  CAPACITY,
  CLASS,
  CLOSED_BLOCKS,
  COLUMNS,
  DATE,
  DELTA,
  DEPARTMENT,
  DONE,
  GROUND,
  HOUSEKEEPING_COLUMNS,
  LOST_BLOCKS,
  METHOD,
  POSITION,
  PRODUCT,
  RECEIVED,
  REFERENCE,
  RELEASED,
  RUN,
  SCENARIO,
  SEQUENCE,
  SHIPPING_PERCENT,
  STACK,
  STACKS,
  STACK_A,
  STACK_B,
  STORAGE_PERCENT,
  TOP,
  TOP_CAPACITY
}
