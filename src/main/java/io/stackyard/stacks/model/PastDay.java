package io.stackyard.stacks.model;

import java.util.List;

/**
 * What was really done on one day. A place is a name as it was written, and may be blank or
 * unknown.
 *
 * @param namesTops whether the lists name tops. If not, a stack stands for its top too.
 */
public record PastDay(List<Use> stored, List<Use> shipped, List<Shift> moved, boolean namesTops) {
  /** The name of its scenario, and of its plans' method. */
  public static final String METHOD = "actual";

  /** Columns that went to a place, or came from it. */
  public record Use(Demand line, String place) {}

  public record Shift(String product, String from, String to, int columns) {}
}
