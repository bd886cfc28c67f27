package io.stackyard.routes.web;

import io.stackyard.routes.model.NetworkWarehouse;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Where the warehouses are drawn: as on the ground, but with close neighbours moved apart. */
final class MapLayout {
  static final int WIDTH = 1000;
  static final int HEIGHT = 600;
  private static final double MARGIN = 75;
  private static final double USUAL_GAP = 150;
  private static final int ROUNDS = 40;

  private MapLayout() {}

  /** The distance that so many spots can keep from each other. */
  static double gap(int spots) {
    return Math.min(USUAL_GAP, 0.65 * Math.sqrt((double) WIDTH * HEIGHT / spots));
  }

  /** One spot for each warehouse, and if asked a last one for the overflow, in a corner. */
  static List<MapPoint> of(List<NetworkWarehouse> warehouses, boolean withOverflow) {
    DoubleSummaryStatistics east =
        warehouses.stream().mapToDouble(NetworkWarehouse::x).summaryStatistics();
    DoubleSummaryStatistics north =
        warehouses.stream().mapToDouble(NetworkWarehouse::y).summaryStatistics();
    List<MapPoint> spots = new ArrayList<>();
    for (NetworkWarehouse warehouse : warehouses) {
      // A slight turn parts warehouses at one point, or on one line, in all directions.
      spots.add(
          new MapPoint(
              within(WIDTH, share(warehouse.x(), east)) + Math.cos(spots.size()),
              within(HEIGHT, 1 - share(warehouse.y(), north)) + Math.sin(spots.size())));
    }
    if (withOverflow) {
      spots.add(new MapPoint(within(WIDTH, 1), within(HEIGHT, 1)));
    }
    for (int round = 0; round < ROUNDS; round++) {
      moveApart(spots);
    }
    return spots;
  }

  private static double share(double value, DoubleSummaryStatistics all) {
    double span = all.getMax() - all.getMin();
    return span == 0 ? 0.5 : (value - all.getMin()) / span;
  }

  private static double within(int length, double share) {
    return MARGIN + share * (length - 2 * MARGIN);
  }

  private static void moveApart(List<MapPoint> spots) {
    double gap = gap(spots.size());
    for (int one = 0; one < spots.size(); one++) {
      for (int other = 0; other < one; other++) {
        MapPoint here = spots.get(one);
        MapPoint there = spots.get(other);
        if (Math.abs(here.x() - there.x()) < gap && here.distanceTo(there) < gap) {
          double push = (gap - here.distanceTo(there)) / 2;
          spots.set(one, inside(here.plus(here.towards(there), -push)));
          spots.set(other, inside(there.plus(here.towards(there), push)));
        }
      }
    }
  }

  private static MapPoint inside(MapPoint spot) {
    return new MapPoint(
        Math.max(MARGIN, Math.min(WIDTH - MARGIN, spot.x())),
        Math.max(MARGIN, Math.min(HEIGHT - MARGIN, spot.y())));
  }
}
