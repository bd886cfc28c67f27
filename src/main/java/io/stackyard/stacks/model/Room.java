package io.stackyard.stacks.model;

/**
 * The two indicators of the paper's Table 8, at one moment.
 *
 * @param occupied all columns, with those in the sortation and side areas
 */
public record Room(long occupied, long available) {}
