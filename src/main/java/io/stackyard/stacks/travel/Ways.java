package io.stackyard.stacks.travel;

import static java.util.Objects.requireNonNull;

import io.stackyard.stacks.model.FloorPlan;
import io.stackyard.stacks.model.FloorPlan.Aisle;
import io.stackyard.stacks.model.FloorPlan.Gate;
import io.stackyard.stacks.model.Point;
import io.stackyard.stacks.model.Travel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * The shortest way from each gate to each stack. A stack or gate joins the nearest point of an
 * aisle in a straight line. Without aisles, a way runs along the axes.
 */
public final class Ways {
  private final FloorPlan floor;
  private final Map<Point, Point> entries = new HashMap<>();
  private final Map<Gate, SingleSourcePaths<Point, DefaultWeightedEdge>> paths = new HashMap<>();
  private final Map<Gate, double[]> metres = new HashMap<>();

  public Ways(FloorPlan floor) {
    this.floor = floor;
    if (!floor.aisles().isEmpty()) {
      floor.lanes().forEach(lane -> entries.computeIfAbsent(lane.mouth(), this::entry));
      floor.gates().forEach(gate -> entries.computeIfAbsent(gate.at(), this::entry));
      DijkstraShortestPath<Point, DefaultWeightedEdge> shortest =
          new DijkstraShortestPath<>(graph());
      floor.gates().forEach(gate -> paths.put(gate, shortest.getPaths(entries.get(gate.at()))));
    }
    for (Gate gate : floor.gates()) {
      metres.put(
          gate, floor.lanes().stream().mapToDouble(lane -> measure(gate, lane.mouth())).toArray());
    }
  }

  /** Of two aisles that are equally near, the one that is listed first. */
  private Point entry(Point spot) {
    Point best = Segments.nearest(floor.aisles().get(0), spot);
    for (Aisle aisle : floor.aisles()) {
      Point near = Segments.nearest(aisle, spot);
      best = near.distance(spot) < best.distance(spot) - 1e-9 ? near : best;
    }
    return best;
  }

  private Graph<Point, DefaultWeightedEdge> graph() {
    List<Aisle> aisles = floor.aisles();
    Set<Point> stops = new LinkedHashSet<>(entries.values());
    for (int i = 0; i < aisles.size(); i++) {
      Aisle aisle = aisles.get(i);
      stops.addAll(List.of(Segments.along(aisle, 0), Segments.along(aisle, 1)));
      aisles.subList(0, i).forEach(other -> Segments.crossing(other, aisle).ifPresent(stops::add));
    }
    Graph<Point, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    Graphs.addAllVertices(graph, stops);
    for (Aisle aisle : aisles) {
      List<Point> on =
          stops.stream()
              .filter(stop -> Segments.holds(aisle, stop))
              .sorted(Comparator.comparingDouble(aisle.from()::distance))
              .toList();
      for (int i = 1; i < on.size(); i++) {
        Graphs.addEdge(graph, on.get(i - 1), on.get(i), on.get(i - 1).distance(on.get(i)));
      }
    }
    return graph;
  }

  private double measure(Gate gate, Point mouth) {
    if (floor.aisles().isEmpty()) {
      return gate.at().aroundCorners(mouth);
    }
    Point entry = requireNonNull(entries.get(mouth));
    return gate.at().distance(requireNonNull(entries.get(gate.at())))
        + requireNonNull(paths.get(gate)).getWeight(entry)
        + entry.distance(mouth);
  }

  public FloorPlan floor() {
    return floor;
  }

  /** Infinite where no aisles connect the two. */
  public double metres(Gate gate, int stack) {
    return requireNonNull(metres.get(gate))[stack];
  }

  /**
   * @param lineOf the line of each product that has one
   */
  public Travel travel(Map<String, String> lineOf) {
    Map<String, double[]> fromLines = new LinkedHashMap<>();
    floor.lines().forEach(line -> fromLines.put(line.name(), requireNonNull(metres.get(line))));
    List<Gate> doors = floor.doors();
    double[] toDoors = new double[floor.lanes().size()];
    for (Gate door : doors) {
      Arrays.setAll(toDoors, stack -> toDoors[stack] + metres(door, stack) / doors.size());
    }
    return new Travel(floor, fromLines, toDoors, lineOf);
  }

  /** The corners of the way, from the gate to the stack's mouth. */
  public List<Point> route(Gate gate, int stack) {
    Point mouth = floor.lanes().get(stack).mouth();
    List<Point> between =
        floor.aisles().isEmpty()
            ? List.of(new Point(gate.at().x(), mouth.y()))
            : requireNonNull(paths.get(gate)).getPath(entries.get(mouth)).getVertexList();
    return Stream.of(List.of(gate.at()), between, List.of(mouth)).flatMap(List::stream).toList();
  }
}
