package io.stackyard.solver;

import org.jspecify.annotations.Nullable;

/** Hears how a planner is doing, and can stop it. It may be called from any thread. */
public interface Progress {
  Progress NONE = update -> {};

  /**
   * One moment of a search.
   *
   * @param phase a short lower-case word, such as {@code search} or {@code proof}
   * @param done from 0 to 1
   * @param best the value of the best plan so far
   */
  record Update(String phase, double done, @Nullable Double best, @Nullable Double bound) {}

  void report(Update update);

  /** Polled often, so it must be cheap. */
  default boolean cancelled() {
    return false;
  }
}
