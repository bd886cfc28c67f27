package io.stackyard.solver;

/** What is known about a plan, or about why there is none. */
public enum Status {
  /** No better plan exists, and that is proven. */
  OPTIMAL,
  FEASIBLE,
  /** No plan exists, and that is proven. */
  INFEASIBLE,
  /** No plan was found, though one may exist. */
  UNKNOWN;

  public boolean hasPlan() {
    return this == OPTIMAL || this == FEASIBLE;
  }
}
