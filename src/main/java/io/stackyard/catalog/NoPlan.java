package io.stackyard.catalog;

import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Status;

/** The result of a run that ended without a plan. */
public record NoPlan(Status status, String reason) {
  public static NoPlan of(NoPlanException cause) {
    return new NoPlan(cause.status(), cause.reason());
  }
}
