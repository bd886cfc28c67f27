package io.stackyard.routes;

/** A call for one item. */
public record Request(long time, Sku sku) {}
