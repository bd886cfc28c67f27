package io.stackyard.stacks.model;

import java.util.Map;
import java.util.Set;

/** What stays the same from day to day: the layout, and the rules of where products may go. */
public record Warehouse(
    Layout layout, Map<String, ProductRules> products, Successors successors, Travel travel) {
  public Warehouse(Layout layout, Map<String, ProductRules> products, Successors successors) {
    this(layout, products, successors, Travel.NONE);
  }

  public static Warehouse of(Layout layout) {
    return new Warehouse(layout, Map.of(), Successors.ANY);
  }

  public Warehouse withBlocked(Set<String> stacks) {
    return new Warehouse(layout.withBlocked(stacks), products, successors, travel);
  }

  public ProductRules rules(String product) {
    return products.getOrDefault(product, ProductRules.NONE);
  }

  /** The columns of a product that fit on a stack's ground. */
  public int ground(String product, int stack) {
    return rules(product).ground(layout.stack(stack));
  }

  /** The columns of a product that fit on the top across two stacks; 0 if {@code a} is -1. */
  public int top(String product, int a, int b) {
    int capacity = layout.top(a, b);
    if (capacity == 0) {
      return 0;
    }
    ProductRules rules = rules(product);
    return rules.top(layout.stack(a), rules.top(layout.stack(b), capacity));
  }

  /** The δ that a product pays for taking this stack while it is empty. */
  public int penalty(String product, int stack) {
    return rules(product).penalty(layout.stack(stack));
  }
}
