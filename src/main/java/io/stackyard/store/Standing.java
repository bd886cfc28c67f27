package io.stackyard.store;

/** What has become of a finished run. */
public enum Standing {
  DRAFT,
  RELEASED,
  /** A later release or a repair took its place. */
  REPLACED,
  WITHDRAWN
}
