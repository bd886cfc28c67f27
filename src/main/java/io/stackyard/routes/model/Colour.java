package io.stackyard.routes.model;

/** A delivery window: an item is on time if it is picked up at most this long after production. */
public record Colour(String name, long window) {}
