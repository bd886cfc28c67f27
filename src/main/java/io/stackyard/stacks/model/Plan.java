package io.stackyard.stacks.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.stackyard.solver.Status;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A day's result. {@link Plans#of} makes one.
 *
 * @param score {@code availableAfter} less every δ paid
 * @param bound a proven upper limit of the score of any plan that leaves no more columns unplaced
 * @param jumps how often a stack follows one that is not contiguous
 * @param firstFit what the usual warehouse rule makes of the same day
 * @param mixed where batches may not be mixed, the best plan that was found if they might
 */
public record Plan(
    Status status,
    long score,
    @Nullable Long bound,
    long availableBefore,
    long availableAfter,
    long unplaced,
    int jumps,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable LocalDate date,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String method,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Baseline firstFit,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable MethodReport report,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Baseline mixed,
    List<Sequence> sequences) {

  public Plan(
      Status status,
      long score,
      @Nullable Long bound,
      long availableBefore,
      long availableAfter,
      long unplaced,
      int jumps,
      @Nullable LocalDate date,
      @Nullable String method,
      @Nullable Baseline firstFit,
      @Nullable MethodReport report,
      List<Sequence> sequences) {
    this(
        status,
        score,
        bound,
        availableBefore,
        availableAfter,
        unplaced,
        jumps,
        date,
        method,
        firstFit,
        report,
        null,
        sequences);
  }

  /** The figures of another plan for the same day. */
  public record Baseline(long score, long availableAfter, long unplaced, int jumps) {}

  /** Fewest unplaced columns, then highest score, then fewest jumps. */
  public static final Comparator<Plan> BEST_FIRST =
      Comparator.comparingLong(Plan::unplaced)
          .thenComparingLong(plan -> -plan.score())
          .thenComparingInt(Plan::jumps);

  public boolean betterThan(Plan other) {
    return BEST_FIRST.compare(this, other) < 0;
  }

  /**
   * This plan with a proven bound, and the status that follows from it.
   *
   * @param fewestUnplaced whether it is proven that no plan leaves fewer columns unplaced
   */
  public Plan bounded(long proven, boolean fewestUnplaced) {
    boolean optimal = proven == score && (fewestUnplaced || unplaced == 0);
    return new Plan(
        optimal ? Status.OPTIMAL : Status.FEASIBLE,
        score,
        proven,
        availableBefore,
        availableAfter,
        unplaced,
        jumps,
        date,
        method,
        firstFit,
        report,
        sequences);
  }

  public Plan reporting(MethodReport details) {
    return new Plan(
        status,
        score,
        bound,
        availableBefore,
        availableAfter,
        unplaced,
        jumps,
        date,
        method,
        firstFit,
        details,
        sequences);
  }

  /** This plan with its date, the name of its method, and first fit's figures beside its own. */
  public Plan labelled(@Nullable LocalDate day, String methodName, Plan usual) {

    return new Plan(
        status,
        score,
        bound,
        availableBefore,
        availableAfter,
        unplaced,
        jumps,
        day,
        methodName,
        usual.figures(),
        report,
        sequences);
  }

  /** This plan, beside one for the same day that mixes batches. */
  public Plan besideMixed(Plan other) {
    return new Plan(
        status,
        score,
        bound,
        availableBefore,
        availableAfter,
        unplaced,
        jumps,
        date,
        method,
        firstFit,
        report,
        other.figures(),
        sequences);
  }

  private Baseline figures() {
    return new Baseline(score, availableAfter, unplaced, jumps);
  }
}
