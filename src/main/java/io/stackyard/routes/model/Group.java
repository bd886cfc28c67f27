package io.stackyard.routes.model;

/** The indicators of one colour, one type, or both. An empty name stands for all. */
public record Group(String colour, String type, Indicators indicators) {}
