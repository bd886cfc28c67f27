package io.stackyard.operation;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.stackyard.message.Message;
import java.io.Serializable;

/**
 * Something at a site that needs a person.
 *
 * @param subject the day, run or file in question. An alert is posted once for each.
 * @param detail a number or a reason
 * @param message all of it, in English
 * @param reason the detail, for a page to put into its own language
 */
public record Alert(
    Kind kind, String subject, String detail, String message, @JsonIgnore Message reason)
    implements Serializable {
  /** One whose detail is a name or a number. */
  public Alert(Kind kind, String subject, String detail, String message) {
    this(kind, subject, detail, message, Message.verbatim(detail));
  }

  public Alert(Kind kind, String subject, Message reason, String message) {
    this(kind, subject, reason.text(), message, reason);
  }

  /** The plan in force cannot be carried out, and was not repaired. */
  public static Alert brokenPlan(long run, Message reason) {
    return new Alert(
        Kind.BROKEN_PLAN,
        Long.toString(run),
        reason,
        "The plan of run " + run + " cannot be carried out, so plan again: " + reason);
  }

  /** What is wrong. */
  public enum Kind {
    STALE_STOCK,
    MISSING_LIST,
    FAILED_RUN,
    BROKEN_PLAN,
    UNPLACED_COLUMNS,
    OVERFLOW_AHEAD,
    EXPIRING_STOCK,
    EXPIRED_STOCK,
    REFUSED_FILE,
    HELD_FILE,
    MIXED_STACK,
    DOUBTFUL_STOCK,
    COUNT_CONFLICT,
    UNREACHABLE_STACK,
    NOT_RELEASED,
    NOT_DELIVERED,
    LOW_DISK
  }
}
