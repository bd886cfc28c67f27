package io.stackyard.routes.model;

/** What a request asks for: any item of this type that is loaded at this outbound warehouse. */
public record Sku(int outbound, String type) {}
