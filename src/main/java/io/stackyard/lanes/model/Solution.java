package io.stackyard.lanes.model;

import io.stackyard.solver.Status;

/** What a method returns: orders, its own account of their cost, and a proven lower limit. */
public record Solution(Orders orders, double cost, double bound) {
  private static final double TOLERANCE = 1e-7;

  /** Whether a bound proves a cost optimal, but for rounding. */
  public static boolean proves(double bound, double cost) {
    return cost - bound <= TOLERANCE * cost + 1e-12;
  }

  public Status status() {
    return proves(bound, cost) ? Status.OPTIMAL : Status.FEASIBLE;
  }
}
