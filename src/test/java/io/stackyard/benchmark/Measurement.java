package io.stackyard.benchmark;

import io.stackyard.catalog.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * What a {@link Trial} gave.
 *
 * @param result what the command's {@code --json} prints
 * @param moments the planner's reports of progress, without repeats
 * @param solveSeconds from the accepted tables to the result, without its check
 * @param solveCpuSeconds the same span, summed over all threads
 * @param wholeSeconds with the JVM's start, reading and checking, as is the usage
 */
public record Measurement(
    JsonNode result,
    List<Moment> moments,
    double solveSeconds,
    double solveCpuSeconds,
    double wholeSeconds,
    Usage usage) {

  /** A report of progress, so many seconds into solving. */
  public record Moment(
      double seconds, String phase, @Nullable Double best, @Nullable Double bound) {}

  /** A field of the result, or NaN where it is null or missing. */
  public double number(String field) {
    return result.path(field).isNumber() ? result.path(field).doubleValue() : Double.NaN;
  }

  public <R> R result(Class<R> type) {
    return Json.MAPPER.treeToValue(result, type);
  }

  /** When a plan of this value was first reported, or else the end of solving. */
  public double secondsTo(double value) {
    return moments.stream()
        .filter(moment -> moment.best() != null && Math.abs(moment.best() - value) < 1e-6)
        .mapToDouble(Moment::seconds)
        .findFirst()
        .orElse(solveSeconds);
  }

  /** When the planner returned its proof, or NaN without one. */
  public double secondsToProof() {
    return result.path("status").asString("").equals("OPTIMAL") ? solveSeconds : Double.NaN;
  }
}
