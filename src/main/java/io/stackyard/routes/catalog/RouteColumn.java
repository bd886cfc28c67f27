package io.stackyard.routes.catalog;

import io.stackyard.tables.ColumnName;

/** The columns of the tables of a route site. */
public enum RouteColumn implements ColumnName {
  ATTRIBUTE,
  CAPACITY,
  COLOUR,
  DAYS,
  DRY,
  EFFORT,
  FROM,
  HOT,
  INBOUND,
  IN_REPAIR,
  ITEM,
  OUTBOUND,
  PICKED_UP,
  PRODUCED,
  RANK,
  REPAIR,
  RESTS,
  SCORE,
  TIME,
  TO,
  TYPE,
  VALUE,
  WAREHOUSE,
  X,
  Y
}
