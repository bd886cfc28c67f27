package io.stackyard.routes.model;

/** The betas of equation 13 in Ahmed, Beelaerts van Blokland and Maknoon, whole for exact ties. */
public record ScoreWeights(long inbound, long type, long colour) {}
