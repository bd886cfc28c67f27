package io.stackyard.solver;

import io.stackyard.message.Message;
import io.stackyard.message.RefusalException;

/** A checker found that a result breaks a rule, so nobody may use that result. */
public final class BrokenRuleException extends RefusalException {
  private static final long serialVersionUID = 1;

  /** A rule that a change to the site can break, so that a user may be told of it. */
  public BrokenRuleException(Message rule) {
    super(rule);
  }

  /** A rule that only a fault of the program can break. */
  public BrokenRuleException(String rule) {
    this(CheckFault.PROGRAM_FAULT.message(rule));
  }
}
