package io.stackyard.stacks;

/** The stack must be in the product's sequence. */
public record Pin(String product, int stack) {}
