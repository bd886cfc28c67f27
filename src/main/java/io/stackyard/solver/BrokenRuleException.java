package io.stackyard.solver;

/** A checker found that a result breaks a rule, so nobody may use that result. */
public final class BrokenRuleException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BrokenRuleException(String rule) {
    super(rule);
  }
}
