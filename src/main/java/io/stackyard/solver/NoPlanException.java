package io.stackyard.solver;

/** The input is well formed, but the planner has no plan for it. The message says why. */
public final class NoPlanException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Status status;

  private NoPlanException(Status status, String reason) {
    super(reason);
    this.status = status;
  }

  public static NoPlanException proven(String reason) {
    return new NoPlanException(Status.INFEASIBLE, reason);
  }

  public static NoPlanException noneFound(String reason) {
    return new NoPlanException(Status.UNKNOWN, reason);
  }

  public Status status() {
    return status;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
