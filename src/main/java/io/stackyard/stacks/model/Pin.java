package io.stackyard.stacks.model;

/** The stack must be in the product's sequence. */
public record Pin(String product, int stack) {}
