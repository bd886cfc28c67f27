package io.stackyard.routes.web;

import io.stackyard.routes.web.NetworkMap.Node;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The direct moves from one place to another, or those that are part of a detour.
 *
 * @param swing how far to the right of the straight line its curve is pulled
 */
public record Arrow(Node from, Node to, int items, boolean detour, double width, double swing) {
  private static final double CLEARANCE = 7;
  private static final List<Integer> DODGES = List.of(0, 40, -40, 80, -80, 130, -130, 180, -180);
  private static final int PROBES = 24;

  /** Arrows keep to the right, so that the way back has room. Detours swing out further. */
  static Arrow of(Node from, Node to, int items, boolean detour, double width) {
    double length = from.spot().distanceTo(to.spot());
    return new Arrow(from, to, items, detour, width, detour ? 30 + 0.16 * length : 0.07 * length);
  }

  /**
   * Bent past other warehouses if it can be, since it would seem to stop at one that it crosses.
   */
  Arrow around(Collection<Node> nodes) {
    return DODGES.stream()
        .map(dodge -> new Arrow(from, to, items, detour, width, swing + dodge))
        .filter(arrow -> nodes.stream().noneMatch(arrow::crosses))
        .findFirst()
        .orElse(this);
  }

  boolean crosses(Node node) {
    if (node.number() == from.number() || node.number() == to.number()) {
      return false;
    }
    MapPoint bend = bend();
    return IntStream.range(1, PROBES)
        .mapToDouble(probe -> (double) probe / PROBES)
        .mapToObj(t -> from.spot().partWay(bend, t).partWay(bend.partWay(to.spot(), t), t))
        .anyMatch(spot -> spot.distanceTo(node.spot()) < node.radius() + CLEARANCE + width / 2);
  }

  private MapPoint bend() {
    return from.spot()
        .partWay(to.spot(), 0.5)
        .plus(from.spot().towards(to.spot()).turnedRight(), swing);
  }

  private MapPoint beside(Node node, double further) {
    return node.spot().plus(node.spot().towards(bend()), node.radius() + CLEARANCE + further);
  }

  private double headLength() {
    return 8 + 0.8 * width;
  }

  public String shaft() {
    return "M" + beside(from, 0) + "Q" + bend() + " " + beside(to, headLength() - 0.5);
  }

  public String head() {
    MapPoint base = beside(to, headLength());
    MapPoint side = base.towards(to.spot()).turnedRight();
    double half = 3.5 + 0.75 * width;
    return "M" + beside(to, 0) + "L" + base.plus(side, half) + " " + base.plus(side, -half) + "Z";
  }
}
