package io.stackyard.stacks.model;

import static java.util.Objects.requireNonNullElse;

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
 * @param metres the loaded driving, where the site's {@link Travel} is known
 * @param firstFit what the usual warehouse rule makes of the same day
 * @param closest likewise for the rule that takes the closest empty stack, where metres are known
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
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long metres,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable LocalDate date,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String method,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Baseline firstFit,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Baseline closest,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable MethodReport report,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Baseline mixed,
    List<Sequence> sequences) {

  /** The figures of another plan for the same day. */
  public record Baseline(
      long score,
      long availableAfter,
      long unplaced,
      int jumps,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long metres) {}

  /** Fewest unplaced columns, then highest score, then fewest metres, then fewest jumps. */
  public static final Comparator<Plan> BEST_FIRST =
      Comparator.comparingLong(Plan::unplaced)
          .thenComparingLong(plan -> -plan.score())
          .thenComparingLong(plan -> requireNonNullElse(plan.metres(), 0L))
          .thenComparingInt(Plan::jumps);

  /** One without a bound or a label. */
  public static Plan feasible(long availableBefore, Baseline figures, List<Sequence> sequences) {
    return new Plan(
        Status.FEASIBLE,
        figures.score,
        null,
        availableBefore,
        figures.availableAfter,
        figures.unplaced,
        figures.jumps,
        figures.metres,
        null,
        null,
        null,
        null,
        null,
        null,
        sequences);
  }

  public boolean betterThan(Plan other) {
    return BEST_FIRST.compare(this, other) < 0;
  }

  /**
   * This plan with a proven bound, and the status that follows from it.
   *
   * @param fewestUnplaced whether it is proven that no plan leaves fewer columns unplaced
   */
  public Plan bounded(long proven, boolean fewestUnplaced) {
    Notes notes = new Notes(this);
    notes.status =
        proven == score && (fewestUnplaced || unplaced == 0) ? Status.OPTIMAL : Status.FEASIBLE;
    notes.bound = proven;
    return with(notes);
  }

  /** With the bound of another plan for the same day, which leaves no fewer columns unplaced. */
  public Plan boundedAs(Plan other) {
    return other.bound == null ? this : bounded(other.bound, other.status == Status.OPTIMAL);
  }

  public Plan reporting(MethodReport details) {
    Notes notes = new Notes(this);
    notes.report = details;
    return with(notes);
  }

  public Plan labelled(@Nullable LocalDate day, @Nullable String methodName) {
    Notes notes = new Notes(this);
    notes.date = day;
    notes.method = methodName;
    return with(notes);
  }

  /** With the figures of the usual rules beside its own. */
  public Plan beside(Plan usual, @Nullable Plan nearest) {
    Notes notes = new Notes(this);
    notes.firstFit = usual.figures();
    notes.closest = nearest == null ? null : nearest.figures();
    return with(notes);
  }

  /** This plan, beside one for the same day that mixes batches. */
  public Plan besideMixed(Plan other) {
    Notes notes = new Notes(this);
    notes.mixed = other.figures();
    return with(notes);
  }

  /** What another plan would drive for as many columns as this one places, less its own metres. */
  public @Nullable Long metresSavedOver(@Nullable Baseline other) {
    long listed = sequences.stream().mapToLong(Sequence::columns).sum();
    return other == null || other.metres == null || metres == null || other.unplaced == listed
        ? null
        : Math.round(
                (double) other.metres
                    * (double) (listed - unplaced)
                    / (double) (listed - other.unplaced))
            - metres;
  }

  private Baseline figures() {
    return new Baseline(score, availableAfter, unplaced, jumps, metres);
  }

  /** What is said about a plan, as against what it is. */
  private static final class Notes {
    Status status;
    @Nullable Long bound;
    @Nullable LocalDate date;
    @Nullable String method;
    @Nullable Baseline firstFit;
    @Nullable Baseline closest;
    @Nullable MethodReport report;
    @Nullable Baseline mixed;

    Notes(Plan plan) {
      status = plan.status;
      bound = plan.bound;
      date = plan.date;
      method = plan.method;
      firstFit = plan.firstFit;
      closest = plan.closest;
      report = plan.report;
      mixed = plan.mixed;
    }
  }

  private Plan with(Notes notes) {
    return new Plan(
        notes.status,
        score,
        notes.bound,
        availableBefore,
        availableAfter,
        unplaced,
        jumps,
        metres,
        notes.date,
        notes.method,
        notes.firstFit,
        notes.closest,
        notes.report,
        notes.mixed,
        sequences);
  }
}
