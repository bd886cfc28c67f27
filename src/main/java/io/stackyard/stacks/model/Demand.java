package io.stackyard.stacks.model;

/** One line of a storage or shipping list. */
public record Demand(String product, int columns) {}
