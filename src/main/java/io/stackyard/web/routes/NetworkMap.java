package io.stackyard.web.routes;

import static java.util.Objects.requireNonNull;
import java.util.Map;
import java.util.Comparator;
import io.stackyard.routes.Flow;
import java.util.LinkedHashMap;
import io.stackyard.routes.Network;
import java.util.ArrayList;
import java.util.List;
import io.stackyard.routes.Place;
/**
 * The drawing of a network under one policy.
 *
 * @param hidden how many small flows are left out
 */
public record NetworkMap(List<Node> nodes, List<Arrow> arrows, int hidden) {
  private static final int MOST_ARROWS = 80;
  private static final double WIDEST_ARROW = 20;
  private static final double CLEARANCE = 7;

  /**
   * A warehouse, whose area follows its capacity.
   *
   * @param role plant, loading, staging or overflow
   */
  public record Node(int number, String role, long x, long y, long radius, FillCurve fill) {
    Spot spot() {
      return new Spot((double) x, (double) y);
    }
  }

  /** The direct moves from one place to another, or those that are part of a detour. */
  public record Arrow(Node from, Node to, int items, boolean detour, double width) {
    /** Arrows keep to the right, so that the way back has room. Detours swing out further. */
    private Spot bend() {
      Spot along = from.spot().towards(to.spot());
      double length = from.spot().distanceTo(to.spot());
      return from.spot()
          .plus(along, length / 2)
          .plus(along.turnedRight(), detour ? 30 + 0.16 * length : 0.07 * length);
    }

    private Spot beside(Node node, double further) {
      return node.spot().plus(node.spot().towards(bend()), node.radius() + CLEARANCE + further);
    }

    private double headLength() {
      return 8 + 0.8 * width;
    }

    public String shaft() {
      return "M" + beside(from, 0) + "Q" + bend() + " " + beside(to, headLength() - 0.5);
    }

    public String head() {
      Spot base = beside(to, headLength());
      Spot side = base.towards(to.spot()).turnedRight();
      double half = 3.5 + 0.75 * width;
      return "M" + beside(to, 0) + "L" + base.plus(side, half) + " " + base.plus(side, -half) + "Z";
    }
  }

  /** The curves are in the order of the places, with the overflow's last if it was used. */
  static NetworkMap of(List<Place> places, List<Flow> flows, List<FillCurve> curves) {
    Map<String, Node> nodes = nodes(places, curves);
    int most =
        flows.stream().mapToInt(f -> Math.max(f.detours(), f.items() - f.detours())).max().orElse(1);
    List<Arrow> arrows = new ArrayList<>();
    for (Flow flow : flows) {
      Node from = requireNonNull(nodes.get(flow.from()));
      Node to = requireNonNull(nodes.get(flow.to()));
      int direct = flow.items() - flow.detours();
      arrows.add(new Arrow(from, to, direct, false, width(direct, most)));
      arrows.add(new Arrow(from, to, flow.detours(), true, width(flow.detours(), most)));
    }
    arrows.removeIf(arrow -> arrow.items() == 0);
    arrows.sort(Comparator.comparingInt(Arrow::items).reversed());
    int shown = Math.min(MOST_ARROWS, arrows.size());
    return new NetworkMap(
        List.copyOf(nodes.values()), List.copyOf(arrows.subList(0, shown)), arrows.size() - shown);
  }

  private static Map<String, Node> nodes(List<Place> places, List<FillCurve> curves) {
    List<Spot> spots =
        MapLayout.of(places.stream().map(Place::warehouse).toList(), curves.size() > places.size());
    int largest = curves.stream().mapToInt(FillCurve::capacity).reduce(1, Math::max);
    double widest = 0.23 * MapLayout.gap(spots.size());
    Map<String, Node> nodes = new LinkedHashMap<>();
    for (int n = 0; n < curves.size(); n++) {
      FillCurve curve = curves.get(n);
      double radius = widest * Math.max(0.45, Math.sqrt((double) curve.capacity() / largest));
      nodes.put(
          curve.warehouse(),
          new Node(
              n,
              n < places.size() ? role(places.get(n)) : Network.OVERFLOW,
              Math.round(spots.get(n).x()),
              Math.round(spots.get(n).y()),
              Math.round(radius),
              curve));
    }
    return nodes;
  }

  private static String role(Place place) {
    if (place.produced() > place.loaded()) {
      return "plant";
    }
    return place.loaded() > 0 ? "loading" : "staging";
  }

  private static double width(int items, int most) {
    return Math.max(0.8, Math.round(10 * WIDEST_ARROW * items / most) / 10.0);
  }
}
