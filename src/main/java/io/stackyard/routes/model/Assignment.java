package io.stackyard.routes.model;

/** Where one item waits. */
public record Assignment(String item, String warehouse) {}
