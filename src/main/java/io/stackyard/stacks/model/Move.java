package io.stackyard.stacks.model;

import java.util.List;

/**
 * One job of housekeeping: a stack's columns, or those of several stacks and the tops that join
 * them.
 *
 * @param gain what it adds to {@code available}, after the moves before it
 * @param legs tops first. All are lifted in this order, and set down in the reverse.
 */
public record Move(String product, int columns, long gain, List<Leg> legs) {
  /** All that one place holds, to an empty place or the side area. */
  public record Leg(String from, String to, int columns) {}
}
