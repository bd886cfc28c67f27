package io.stackyard.stacks;

/**
 * How a method with several phases came to its plan.
 *
 * @param objective the value of the method's own objective, which need not be the score
 */
public record MethodReport(double objective) {}
