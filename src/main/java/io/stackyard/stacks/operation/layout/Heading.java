package io.stackyard.stacks.operation.layout;

import io.stackyard.stacks.model.Point;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A way along the map's axes. As on a screen, y grows downwards. */
public enum Heading {
  RIGHT(1, 0),
  DOWN(0, 1),
  LEFT(-1, 0),
  UP(0, -1);

  private final int x;
  private final int y;

  Heading(int x, int y) {
    this.x = x;
    this.y = y;
  }

  /** The nearest to the way between two points. */
  static Heading between(Point from, Point to) {
    return Collections.max(
        List.of(values()),
        Comparator.comparingDouble(
            each -> each.x * (to.x() - from.x()) + each.y * (to.y() - from.y())));
  }

  Point from(Point start, double metres) {
    return new Point(start.x() + x * metres, start.y() + y * metres);
  }

  boolean crosses(Heading other) {
    return x * other.x + y * other.y == 0;
  }
}
