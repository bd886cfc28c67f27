package io.stackyard.store;

import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Options;
import io.stackyard.solver.Progress;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One batch job on one frozen input. Once it has ended, it never changes.
 *
 * @param attempt counts the starts, so that a node that was given up for dead cannot write
 * @param executionId JBeret's latest execution
 * @param version of the product that made the result
 */
public record Run(
    long id,
    long siteId,
    Order order,
    Instant requestedAt,
    State state,
    int attempt,
    @Nullable Long executionId,
    Progress.@Nullable Update progress,
    @Nullable Instant startedAt,
    @Nullable Instant finishedAt,
    String version,
    List<Figure> figures,
    @Nullable String error) {

  /** How far a run has come. */
  public enum State {
    QUEUED,
    RUNNING,
    DONE,
    FAILED,
    CANCELLED;

    public boolean ended() {
      return this != QUEUED && this != RUNNING;
    }
  }

  /**
   * What was asked for.
   *
   * @param date the day that is planned, or else the day of the request
   * @param asOf the past moment whose tables to use
   * @param occasion names the scheduled day, which no two runs may share
   * @param release whether the plan is released as soon as it is done
   */
  public record Order(
      String planner,
      LocalDate date,
      Options options,
      @Nullable Instant asOf,
      @Nullable String occasion,
      boolean release,
      String by) {}

  public boolean scheduled() {
    return order.occasion() != null;
  }

  public OptionalDouble figure(String name) {
    return figures.stream()
        .filter(f -> f.name().equals(name))
        .mapToDouble(Figure::value)
        .findFirst();
  }
}
