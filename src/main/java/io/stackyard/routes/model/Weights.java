package io.stackyard.routes.model;

/** The betas of equation 13 in Ahmed, Beelaerts van Blokland and Maknoon, whole for exact ties. */
public record Weights(long inbound, long type, long colour) {}
