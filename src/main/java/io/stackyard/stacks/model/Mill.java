package io.stackyard.stacks.model;

import java.util.Map;

/**
 * What stays the same through a simulation.
 *
 * @param classes the class of each product that has one
 */
public record Mill(Warehouse warehouse, Rules rules, Map<String, String> classes) {
  public Layout layout() {
    return warehouse.layout();
  }
}
