package io.stackyard.routes.model;

/** A call for one item. */
public record Request(long time, Sku sku) {}
