package io.stackyard.rolls.model;

/**
 * An ordered roll that has not shipped, produced or not.
 *
 * @param order the index of its order
 * @param small whether it is short enough for the small strips
 */
public record Roll(String name, int order, int kg, boolean small) {}
