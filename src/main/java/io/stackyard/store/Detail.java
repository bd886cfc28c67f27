package io.stackyard.store;

/** The details that entries of any kind of site may have. A kind lists its own in an enum. */
public enum Detail implements DetailName {
  BY,
  CAUSE,
  CHANGE,
  CODED_NOTES,
  CODED_REASON,
  DATE,
  FILE,
  FILES,
  FOLDER,
  FROM,
  KIND,
  MESSAGE,
  NOTES,
  ORIGIN,
  PLANNER,
  REASON,
  SEAL,
  STATE,
  TABLES,
  TO,
  WEBHOOK
}
