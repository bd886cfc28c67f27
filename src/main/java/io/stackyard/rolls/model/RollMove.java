package io.stackyard.rolls.model;

import org.jspecify.annotations.Nullable;

/**
 * One trip of a forklift with the front roll of a strip.
 *
 * @param from {@link #CONVEYOR} for a new roll
 * @param to null for a roll that ships, or a new one that finds no room
 */
public record RollMove(String roll, String from, @Nullable String to) {
  public static final String CONVEYOR = "";

  public boolean arrives() {
    return from.equals(CONVEYOR);
  }
}
