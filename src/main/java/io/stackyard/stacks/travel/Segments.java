package io.stackyard.stacks.travel;

import io.stackyard.stacks.model.FloorPlan.Aisle;
import io.stackyard.stacks.model.Point;
import java.util.Optional;

/** The geometry of aisles. Points are rounded to a micrometre, so that equal ones are one. */
final class Segments {
  /** So near, a point lies on an aisle. */
  private static final double TOUCHING = 1e-4;

  private static final double GRID = 1e6;

  private Segments() {}

  static Point along(Aisle aisle, double share) {
    Point from = aisle.from();
    Point to = aisle.to();
    return new Point(
        rounded(from.x() + share * (to.x() - from.x())),
        rounded(from.y() + share * (to.y() - from.y())));
  }

  private static double rounded(double metres) {
    return (double) Math.round(metres * GRID) / GRID;
  }

  static Point nearest(Aisle aisle, Point spot) {
    double dx = aisle.to().x() - aisle.from().x();
    double dy = aisle.to().y() - aisle.from().y();
    double share =
        ((spot.x() - aisle.from().x()) * dx + (spot.y() - aisle.from().y()) * dy)
            / (dx * dx + dy * dy);
    return along(aisle, Math.min(1, Math.max(0, share)));
  }

  static boolean holds(Aisle aisle, Point spot) {
    return spot.distance(nearest(aisle, spot)) < TOUCHING;
  }

  static Optional<Point> crossing(Aisle one, Aisle other) {
    double dx = other.to().x() - other.from().x();
    double dy = other.to().y() - other.from().y();
    double turn = (one.to().x() - one.from().x()) * dy - (one.to().y() - one.from().y()) * dx;
    double share =
        ((other.from().x() - one.from().x()) * dy - (other.from().y() - one.from().y()) * dx)
            / turn;
    return turn == 0 || share < 0 || share > 1
        ? Optional.empty()
        : Optional.of(along(one, share)).filter(spot -> holds(other, spot));
  }
}
