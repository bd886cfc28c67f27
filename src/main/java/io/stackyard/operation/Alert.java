package io.stackyard.operation;

import java.io.Serializable;

/**
 * Something at a site that needs a person.
 *
 * @param subject the day, run or file in question. An alert is posted once for each.
 * @param detail a number or a reason, for a page to put into its own language
 * @param message all of it, in English
 */
public record Alert(Kind kind, String subject, String detail, String message)
    implements Serializable {
  /** What is wrong. */
  public enum Kind {
    STALE_STOCK,
    MISSING_LIST,
    FAILED_RUN,
    UNPLACED_COLUMNS,
    REFUSED_FILE,
    NOT_RELEASED,
    NOT_DELIVERED,
    LOW_DISK
  }
}
