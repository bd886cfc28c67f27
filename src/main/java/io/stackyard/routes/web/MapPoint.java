package io.stackyard.routes.web;

import java.util.Locale;

/** A point on the network's drawing, or the step between two. */
record MapPoint(double x, double y) {
  MapPoint plus(MapPoint step, double times) {
    return new MapPoint(x + times * step.x, y + times * step.y);
  }

  MapPoint partWay(MapPoint other, double share) {
    return new MapPoint(x + share * (other.x - x), y + share * (other.y - y));
  }

  double distanceTo(MapPoint other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** The step of length 1 towards another spot. */
  MapPoint towards(MapPoint other) {
    double distance = distanceTo(other);
    return distance == 0
        ? new MapPoint(1, 0)
        : new MapPoint((other.x - x) / distance, (other.y - y) / distance);
  }

  MapPoint turnedRight() {
    return new MapPoint(-y, x);
  }

  /** As an SVG path writes it. */
  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.1f,%.1f", x, y);
  }
}
