package io.stackyard.stacks.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The loaded metres of one column: from its product's line to its stack, and from there the mean
 * way to the doors.
 */
public final class Travel {
  /** Of a site without coordinates or gates. */
  public static final Travel NONE = new Travel(FloorPlan.NONE, Map.of(), new double[0], Map.of());

  private final FloorPlan floor;
  private final double[] toDoors;
  private final double[] ofAnyLine;
  private final Map<String, double[]> byLine = new HashMap<>();
  private final Map<String, String> lineOf;

  /**
   * @param fromLines for each line, the way to each stack
   * @param lineOf by product. One without a line takes the mean over all.
   */
  public Travel(
      FloorPlan floor,
      Map<String, double[]> fromLines,
      double[] toDoors,
      Map<String, String> lineOf) {
    this.floor = floor;
    this.toDoors = toDoors;
    this.lineOf = lineOf;
    ofAnyLine = toDoors.clone();
    fromLines.forEach(
        (line, ways) -> {
          double[] whole = new double[ways.length];
          for (int stack = 0; stack < ways.length; stack++) {
            whole[stack] = ways[stack] + toDoors[stack];
            ofAnyLine[stack] += ways[stack] / fromLines.size();
          }
          byLine.put(line, whole);
        });
  }

  public boolean isKnown() {
    return floor.isMeasured();
  }

  public FloorPlan floor() {
    return floor;
  }

  public Optional<String> line(String product) {
    return Optional.ofNullable(lineOf.get(product));
  }

  public double column(String product, int stack) {
    return byLine.getOrDefault(lineOf.get(product), ofAnyLine)[stack];
  }

  public double ofAnyLine(int stack) {
    return ofAnyLine[stack];
  }

  public double toDoors(int stack) {
    return toDoors[stack];
  }

  /** An estimate that ignores the aisles, and only decides between equals. */
  public double between(int stack, int other) {
    return floor.lanes().get(stack).mouth().aroundCorners(floor.lanes().get(other).mouth());
  }

  /** Of the placed columns, or null if metres are not known. A top counts with its step's stack. */
  public @Nullable Long metres(List<Sequence> sequences, Layout layout) {
    if (!isKnown()) {
      return null;
    }
    double metres = 0;
    for (Sequence sequence : sequences) {
      for (Step step : sequence.stacks()) {
        metres += step.columns() * column(sequence.product(), layout.indexOf(step.stack()));
      }
    }
    return Math.round(metres);
  }
}
