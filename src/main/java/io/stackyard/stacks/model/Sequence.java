package io.stackyard.stacks.model;

import java.util.List;

/** One product's stacks, in the order of filling and, later, of picking. */
public record Sequence(String product, int unplaced, List<Step> stacks) {}
