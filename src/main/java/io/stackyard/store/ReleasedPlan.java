package io.stackyard.store;

import java.time.LocalDate;

/**
 * A plan from its release on, through all its repairs.
 *
 * @param origin the run that it began as
 * @param run the run that it is now
 */
public record ReleasedPlan(
    long id, String planner, LocalDate date, long origin, long run, Standing standing) {
  public boolean inForce() {
    return standing == Standing.RELEASED;
  }
}
