package io.stackyard.store;

/** Columns of a product that came to a stack, a top or the side area, or left it if negative. */
public record Movement(String place, String product, int columns) {}
