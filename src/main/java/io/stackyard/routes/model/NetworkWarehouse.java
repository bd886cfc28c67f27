package io.stackyard.routes.model;

/**
 * One warehouse, at {@code x, y} in metres.
 *
 * @param hot whether it takes goods that are still cooling
 */
public record NetworkWarehouse(
    String name, int capacity, boolean dry, boolean hot, double x, double y) {}
