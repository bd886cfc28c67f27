package io.stackyard.coils.report;

import java.time.LocalDate;
import java.util.Locale;

/**
 * One line of a work list. A part that does not apply is empty, as is the slot class of a coil that
 * spends no night in a warehouse.
 *
 * @param size the coil's own class
 */
public record Handling(
    LocalDate date,
    Kind kind,
    String coil,
    String size,
    String from,
    String fromClass,
    String to,
    String toClass) {

  /** In the order in which a coil can meet them on one day. */
  public enum Kind {
    /** In stock before the plan begins, and stays that night. */
    STOCK,
    /** Comes from production. */
    ARRIVE,
    RELOCATE,
    DISPATCH,
    /** Goes to another slot class of its warehouse, to make way. */
    SHIFT;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean concerns(String warehouse) {
    return from.equals(warehouse) || to.equals(warehouse);
  }
}
