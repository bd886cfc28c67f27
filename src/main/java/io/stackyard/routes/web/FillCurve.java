package io.stackyard.routes.web;

import static java.util.stream.Collectors.joining;

import io.stackyard.routes.catalog.PolicyResult;
import io.stackyard.routes.model.Network;
import io.stackyard.routes.search.Fill;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one warehouse holds day by day, drawn in a box of 100 by 100.
 *
 * @param capacity 0 for the overflow
 * @param other the same under the policy that is compared, or empty
 */
public record FillCurve(String warehouse, int capacity, List<Integer> held, List<Integer> other) {
  /** One for each warehouse, and one for the overflow if either policy used it. */
  static List<FillCurve> of(PolicyResult policy, @Nullable PolicyResult other) {
    List<FillCurve> curves = new ArrayList<>();
    for (Fill.Series series : policy.fill().warehouses()) {
      curves.add(
          new FillCurve(
              series.warehouse(),
              series.capacity(),
              series.held(),
              other == null ? List.of() : other.fill().warehouses().get(curves.size()).held()));
    }
    if (policy.overall().overflow() == 0 && (other == null || other.overall().overflow() == 0)) {
      curves.removeIf(FillCurve::overflow);
    }
    return curves;
  }

  public boolean overflow() {
    return warehouse.equals(Network.OVERFLOW);
  }

  public int peak() {
    return held.stream().reduce(0, Math::max);
  }

  /** From 0 to 1. */
  public double meanFill() {
    return capacity == 0 ? 0 : held.stream().mapToInt(n -> n).average().orElse(0) / capacity;
  }

  public String line() {
    return points(held);
  }

  public String otherLine() {
    return points(other);
  }

  private String points(List<Integer> values) {
    int top = Stream.concat(held.stream(), other.stream()).reduce(Math.max(1, capacity), Math::max);
    // A run of one day is drawn as a level line.
    int last = values.size() == 1 ? 1 : values.size() - 1;
    return IntStream.rangeClosed(0, last)
        .mapToObj(
            day ->
                new MapPoint(
                        100.0 * day / last, 100 - 100.0 * values.get(day % values.size()) / top)
                    .toString())
        .collect(joining(" "));
  }
}
