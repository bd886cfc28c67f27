package io.stackyard.stacks.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How {@code slap-o} or {@code slap-c} came to its plan. Every value and bound in here is of the
 * method's own objective, which is not the score.
 *
 * @param preference {@code penalty} or {@code reward}: the form of δ in that objective
 * @param objective its value for the plan that was returned
 * @param phases the groups, then the full model
 */
public record MethodReport(String preference, long objective, List<Phase> phases) {

  /**
   * @param start the value of the plan that it began with, which for phase one is first fit
   * @param improved whether its plan places more columns than that one, or as many at a higher
   *     value
   */
  public record Phase(
      double seconds,
      long start,
      long objective,
      long unplaced,
      boolean improved,
      List<Model> models) {}

  /**
   * One run of SCIP.
   *
   * @param variables an upper estimate if the model was not built
   * @param constraints null if the model was not built
   * @param gap from the objective to SCIP's bound, as a share of the objective
   */
  public record Model(
      int products,
      long variables,
      @Nullable Integer constraints,
      double seconds,
      long start,
      long objective,
      boolean improved,
      @Nullable Long bound,
      @Nullable Double gap,
      Outcome outcome) {}

  /** Why SCIP ended, or never began. */
  public enum Outcome {
    SOLVED,
    /** By the time limit, the iterations or a user. */
    STOPPED,
    TOO_LARGE,
    OUT_OF_MEMORY,
    FAILED
  }
}
