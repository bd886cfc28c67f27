package io.stackyard;

/** There is no result. The message says why, with one line for each problem. */
public final class PlanningException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why there is none. */
  public enum Reason {
    /** The files, the planner's name or the options were refused. */
    BAD_INPUT,
    /** It is proven that no plan exists. */
    INFEASIBLE,
    /** The search ended without a plan. */
    NONE_FOUND
  }

  private final Reason reason;

  PlanningException(Reason reason, RuntimeException cause) {
    super(cause.getMessage(), cause);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
