package io.stackyard.rolls.model;

import org.jspecify.annotations.Nullable;

/**
 * Where an arriving roll goes.
 *
 * @param strip null if no strip has room
 */
public record RollPlacement(String roll, @Nullable String strip) {}
