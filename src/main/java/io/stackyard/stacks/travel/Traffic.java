package io.stackyard.stacks.travel;

import io.stackyard.stacks.model.FloorPlan.Aisle;
import io.stackyard.stacks.model.FloorPlan.Gate;
import io.stackyard.stacks.model.Point;
import io.stackyard.stacks.model.Travel;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The loaded columns that pass each stretch of way, shared out as {@link Travel} counts them. */
public final class Traffic {
  private final Ways ways;
  private final Travel travel;
  private final Map<Gate, Map<Integer, Double>> loads = new LinkedHashMap<>();

  public Traffic(Ways ways, Travel travel) {
    this.ways = ways;
    this.travel = travel;
  }

  public void add(String product, int stack, int columns) {
    Optional<String> own = travel.line(product);
    List<Gate> lines =
        travel.floor().lines().stream()
            .filter(line -> own.orElse(line.name()).equals(line.name()))
            .toList();
    for (List<Gate> gates : List.of(lines, travel.floor().doors())) {
      gates.forEach(
          gate ->
              loads
                  .computeIfAbsent(gate, unseen -> new TreeMap<>())
                  .merge(stack, (double) columns / gates.size(), Double::sum));
    }
  }

  /** Both directions together. */
  public Map<Aisle, Double> byStretch() {
    Comparator<Point> order = Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y);
    Map<Aisle, Double> passing = new LinkedHashMap<>();
    loads.forEach(
        (gate, byStack) ->
            byStack.forEach(
                (stack, columns) -> {
                  List<Point> route = ways.route(gate, stack);
                  for (int i = 1; i < route.size(); i++) {
                    List<Point> ends = route.subList(i - 1, i + 1);
                    passing.merge(
                        new Aisle(Collections.min(ends, order), Collections.max(ends, order)),
                        columns,
                        Double::sum);
                  }
                }));
    passing.keySet().removeIf(stretch -> stretch.from().equals(stretch.to()));
    return passing;
  }
}
