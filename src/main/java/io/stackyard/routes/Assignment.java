package io.stackyard.routes;

/** Where one item waits. */
public record Assignment(String item, String warehouse) {}
