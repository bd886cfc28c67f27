package io.stackyard.coils.catalog;

import io.stackyard.tables.ColumnName;

/** The columns of the tables of a coil site. */
public enum CoilColumn implements ColumnName {
  ALLOWED,
  ARRIVES,
  COIL,
  DATE,
  DIAMETER_CLASS,
  DISPATCH_FROM,
  DISPATCH_UNTIL,
  DISPATCH_WAREHOUSE,
  FROM,
  OUTCOME,
  SLOTS,
  STAYS,
  TO,
  UNTIL,
  WAREHOUSE,
  WIDTH_CLASS
}
