package io.stackyard.stacks.model;

/** A spot on the floor, in metres. */
public record Point(double x, double y) {
  public double distance(Point other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  /** As a forklift drives between rows that run with the axes. */
  public double aroundCorners(Point other) {
    return Math.abs(x - other.x) + Math.abs(y - other.y);
  }
}
