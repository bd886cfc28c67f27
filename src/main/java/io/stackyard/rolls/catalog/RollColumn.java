package io.stackyard.rolls.catalog;

import io.stackyard.tables.ColumnName;

/** The columns of the tables of a roll site. */
public enum RollColumn implements ColumnName {
  AISLE,
  CAPACITY_KG,
  CUSTOMER,
  DEPTH,
  LENGTH_MM,
  MODE,
  ORDER,
  ROLL,
  SEQUENCE,
  SHIP_DATE,
  SMALL,
  STRIP,
  TRAIN,
  TRUCK,
  WEIGHT_KG
}
