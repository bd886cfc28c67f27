package io.stackyard.tables;

/** What a column holds. Each type has one canonical spelling, in which rows keep their cells. */
public enum CellType {
  /** A code or a name, trimmed and in Unicode NFC. */
  TEXT,
  /** {@code 1200}. */
  WHOLE,
  /** {@code 0.8}, without trailing zeros. */
  DECIMAL,
  /** {@code 2026-03-02}. */
  DATE,
  /** {@code 2026-03-02T06:30:00}. */
  DATE_TIME,
  /** {@code yes} or {@code no}. */
  YES_NO
}
