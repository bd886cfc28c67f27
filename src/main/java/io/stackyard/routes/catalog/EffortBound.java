package io.stackyard.routes.catalog;

import io.stackyard.routes.model.Indicators;
import io.stackyard.solver.BrokenRuleException;

/** What no policy can beat, even with hindsight. */
public record EffortBound(long effort, double extraEffort) {
  static EffortBound of(long effort, Indicators of) {
    return new EffortBound(effort, of.extraEffortOf(effort));
  }

  void check(PolicyResult policy) {
    if (effort > policy.overall().effort()) {
      throw new BrokenRuleException(
          "The bound " + effort + " lies above the effort of " + policy.method() + ".");
    }
  }
}
