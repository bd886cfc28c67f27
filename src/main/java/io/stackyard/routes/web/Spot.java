package io.stackyard.routes.web;

import java.util.Locale;

/** A point on the network's drawing, or the step between two. */
record Spot(double x, double y) {
  Spot plus(Spot step, double times) {
    return new Spot(x + times * step.x, y + times * step.y);
  }

  Spot partWay(Spot other, double share) {
    return new Spot(x + share * (other.x - x), y + share * (other.y - y));
  }

  double distanceTo(Spot other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** The step of length 1 towards another spot. */
  Spot towards(Spot other) {
    double distance = distanceTo(other);
    return distance == 0
        ? new Spot(1, 0)
        : new Spot((other.x - x) / distance, (other.y - y) / distance);
  }

  Spot turnedRight() {
    return new Spot(-y, x);
  }

  /** As an SVG path writes it. */
  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.1f,%.1f", x, y);
  }
}
