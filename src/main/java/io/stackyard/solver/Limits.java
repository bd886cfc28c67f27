package io.stackyard.solver;

import java.util.OptionalLong;

/**
 * When a search stops, and where its chance comes from.
 *
 * @param seconds the time for solving, without reading and checking
 * @param iterations stops the search at a point that is the same on every machine
 */
public record Limits(double seconds, OptionalLong iterations, long seed) {
  private static final double A_DAY = 86_400;

  public static Limits ofSeconds(double seconds, long seed) {
    return new Limits(seconds, OptionalLong.empty(), seed);
  }

  /** Limits that the clock does not decide, for results that must repeat. */
  public static Limits ofIterations(long iterations, long seed) {
    return new Limits(A_DAY, OptionalLong.of(iterations), seed);
  }

  public Limits withSeconds(double other) {
    return new Limits(other, iterations, seed);
  }
}
