package io.stackyard.solver;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Limits with the clock running. A planner polls it, and returns its best once it is spent. */
public final class Budget {
  private static final double NANOS = 1e9;

  private final Limits limits;
  private final Progress progress;
  private final long start;
  private final long deadline;
  private final BooleanSupplier stopped;

  private Budget(
      Limits limits, Progress progress, long start, long deadline, BooleanSupplier stopped) {
    this.limits = limits;
    this.progress = progress;
    this.start = start;
    this.deadline = deadline;
    this.stopped = stopped;
  }

  public static Budget start(Limits limits, Progress progress) {
    long now = System.nanoTime();
    return new Budget(
        limits, progress, now, now + (long) (limits.seconds() * NANOS), progress::cancelled);
  }

  /** A budget for one phase, with this share of the time that is left. */
  public Budget share(double share) {
    long now = System.nanoTime();
    return new Budget(
        limits, progress, start, now + (long) (Math.max(0, deadline - now) * share), stopped);
  }

  /** A budget that also ends when the condition holds, as when another thread has a proof. */
  public Budget until(BooleanSupplier finished) {
    return new Budget(
        limits, progress, start, deadline, () -> stopped.getAsBoolean() || finished.getAsBoolean());
  }

  public Limits limits() {
    return limits;
  }

  public boolean spent() {
    return System.nanoTime() - deadline >= 0 || stopped.getAsBoolean();
  }

  /** Whether a search that has made this many iterations must stop. */
  public boolean spent(long iterations) {
    return iterations >= limits.iterations().orElse(Long.MAX_VALUE) || spent();
  }

  public double secondsLeft() {
    return Math.max(0, (deadline - System.nanoTime()) / NANOS);
  }

  /** Seconds since solving began, also in the budget of a later phase. */
  public double secondsUsed() {
    return (System.nanoTime() - start) / NANOS;
  }

  public void report(String phase, @Nullable Double best, @Nullable Double bound) {
    double done = Math.min(1, secondsUsed() / Math.max(limits.seconds(), Double.MIN_NORMAL));
    progress.report(new Progress.Update(phase, done, best, bound));
  }
}
