package io.stackyard.lanes.catalog;

import io.stackyard.tables.ColumnName;

/** The columns of the tables of a lane site. */
public enum LaneColumn implements ColumnName {
  CARRIED,
  CLASS,
  DEMAND,
  DEPTH,
  EXTRA,
  FLOOR,
  LANES,
  LEVELLED,
  PALLETS,
  PERIOD,
  PRODUCT,
  RETRIEVE_COST,
  STORE_COST,
  SUPPLY,
  TURNOVER
}
