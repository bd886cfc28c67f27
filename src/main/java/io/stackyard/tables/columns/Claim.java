package io.stackyard.tables.columns;

import io.stackyard.tables.grid.Grid;

/** A grid that may hold a table. */
record Claim(Header header, Ground ground) {
  /** Why it may, strongest first. */
  enum Ground {
    /** A person has said so. */
    TOLD,
    /** Its whole name is the table's. */
    NAME,
    /** Its name mentions the table, as {@code stock_2026-03-02} does. */
    HINT,
    HEADER
  }

  /** A hidden sheet is mostly an old copy, so it counts only where no other has its table. */
  boolean isSetAside() {
    return grid().isHidden() && ground != Ground.TOLD;
  }

  Grid grid() {
    return header.grid;
  }
}
