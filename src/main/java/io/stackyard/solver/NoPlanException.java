package io.stackyard.solver;

import io.stackyard.message.Message;
import io.stackyard.message.RefusalException;

/** The input is well formed, but the planner has no plan for it. The message says why. */
public final class NoPlanException extends RefusalException {
  private static final long serialVersionUID = 1;

  private final Status status;

  private NoPlanException(Status status, Message reason) {
    super(reason);
    this.status = status;
  }

  public static NoPlanException proven(Message reason) {
    return new NoPlanException(Status.INFEASIBLE, reason);
  }

  public static NoPlanException noneFound(Message reason) {
    return new NoPlanException(Status.UNKNOWN, reason);
  }

  public Status status() {
    return status;
  }
}
