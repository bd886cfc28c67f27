package io.stackyard.stacks.model;

import java.util.Set;

/**
 * How a warehouse works from day to day.
 *
 * @param sortation the columns that can be picked in the night
 * @param directLoading the departments whose columns go straight to the trucks
 * @param threshold the share of its ground below which a stack may be emptied into the side area
 * @param housekeeping the columns that may be moved in a day
 * @param side the capacity of the side area
 * @param rounds how often in a day stock is stored and then shipped
 */
public record Rules(
    int sortation,
    Set<String> directLoading,
    double threshold,
    int housekeeping,
    int side,
    int rounds) {
  public static final Rules USUAL = new Rules(0, Set.of(), 0.8, 300, 0);

  public Rules(
      int sortation, Set<String> directLoading, double threshold, int housekeeping, int side) {
    this(sortation, directLoading, threshold, housekeeping, side, 1);
  }

  public Rules withHousekeeping(int columns) {
    return new Rules(sortation, directLoading, threshold, columns, side, rounds);
  }

  public Rules withRounds(int count) {
    return new Rules(sortation, directLoading, threshold, housekeeping, side, count);
  }
}
