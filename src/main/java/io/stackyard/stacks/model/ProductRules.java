package io.stackyard.stacks.model;

import java.util.Map;
import java.util.Set;

/**
 * Where one product likes to stand, and where less of it fits.
 *
 * @param preferred its class's departments, or empty if it has no preference
 * @param delta the price of each empty stack that it takes outside them
 * @param limits its own capacities, by block
 */
public record ProductRules(Set<String> preferred, int delta, Map<String, Limit> limits) {
  public static final ProductRules NONE = new ProductRules(Set.of(), 0, Map.of());

  /** The most of a product on one ground and on one top. A ground of 0 forbids the block. */
  public record Limit(int ground, int top) {}

  public int ground(Stack stack) {
    Limit limit = limits.get(stack.block());
    return limit == null ? stack.capacity() : Math.min(stack.capacity(), limit.ground());
  }

  /** What the product may put on a top of this capacity that rests on this stack. */
  public int top(Stack stack, int capacity) {
    Limit limit = limits.get(stack.block());
    return limit == null ? capacity : Math.min(capacity, limit.top());
  }

  /** True of every stack for a product without a preference. */
  public boolean prefers(Stack stack) {
    return preferred.isEmpty() || preferred.contains(stack.department());
  }

  public int penalty(Stack stack) {
    return prefers(stack) ? 0 : delta;
  }
}
