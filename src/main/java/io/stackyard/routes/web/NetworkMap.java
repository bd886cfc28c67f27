package io.stackyard.routes.web;

import static java.util.Objects.requireNonNull;

import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.WarehouseTraffic;
import io.stackyard.routes.search.Flow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The drawing of a network under one policy.
 *
 * @param hidden how many small flows are left out
 */
public record NetworkMap(List<Node> nodes, List<Arrow> arrows, int hidden) {
  private static final int MOST_ARROWS = 80;
  private static final double WIDEST_ARROW = 20;

  /**
   * A warehouse, whose area follows its capacity.
   *
   * @param role plant, loading, staging or overflow
   */
  public record Node(int number, String role, long x, long y, long radius, FillCurve fill) {
    MapPoint spot() {
      return new MapPoint((double) x, (double) y);
    }
  }

  /** The curves are in the order of the places, with the overflow's last if it was used. */
  static NetworkMap of(List<WarehouseTraffic> places, List<Flow> flows, List<FillCurve> curves) {
    Map<String, Node> nodes = nodes(places, curves);
    int most =
        flows.stream()
            .mapToInt(f -> Math.max(f.detours(), f.items() - f.detours()))
            .max()
            .orElse(1);
    List<Arrow> arrows = new ArrayList<>();
    for (Flow flow : flows) {
      Node from = requireNonNull(nodes.get(flow.from()));
      Node to = requireNonNull(nodes.get(flow.to()));
      int direct = flow.items() - flow.detours();
      arrows.add(Arrow.of(from, to, direct, false, width(direct, most)));
      arrows.add(Arrow.of(from, to, flow.detours(), true, width(flow.detours(), most)));
    }
    arrows.removeIf(arrow -> arrow.items() == 0);
    List<Arrow> shown =
        arrows.stream()
            .sorted(Comparator.comparingInt(Arrow::items).reversed())
            .limit(MOST_ARROWS)
            .map(arrow -> arrow.around(nodes.values()))
            .toList();
    return new NetworkMap(List.copyOf(nodes.values()), shown, arrows.size() - shown.size());
  }

  private static Map<String, Node> nodes(List<WarehouseTraffic> places, List<FillCurve> curves) {
    List<MapPoint> spots =
        MapLayout.of(
            places.stream().map(WarehouseTraffic::warehouse).toList(),
            curves.size() > places.size());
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

  private static String role(WarehouseTraffic place) {
    if (place.produced() > place.loaded()) {
      return "plant";
    }
    return place.loaded() > 0 ? "loading" : "staging";
  }

  private static double width(int items, int most) {
    return Math.max(0.8, Math.round(10 * WIDEST_ARROW * items / most) / 10.0);
  }
}
