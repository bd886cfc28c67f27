package io.stackyard.stacks.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where everything lies.
 *
 * @param lanes one for each stack of the layout, or none if the site has no coordinates
 */
public record FloorPlan(List<Lane> lanes, List<Gate> gates, List<Aisle> aisles) {
  public static final FloorPlan NONE = new FloorPlan(List.of(), List.of(), List.of());

  /** A stack's mouth, and for the map its far end. */
  public record Lane(Point mouth, @Nullable Point back) {}

  /** A production line, where columns come from, or else a door, where they leave. */
  public record Gate(String name, boolean line, Point at) {}

  /** A straight way that is driven in both directions. */
  public record Aisle(Point from, Point to) {}

  public List<Gate> lines() {
    return gates.stream().filter(Gate::line).toList();
  }

  public List<Gate> doors() {
    return gates.stream().filter(gate -> !gate.line()).toList();
  }

  /** Whether metres can be told. */
  public boolean isMeasured() {
    return !lanes.isEmpty() && !gates.isEmpty();
  }
}
