package io.stackyard.routes.model;

/** One steel product. */
public record Item(String name, long produced, Route route, Sku sku, Colour colour) {}
