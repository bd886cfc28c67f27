package io.stackyard.catalog.routes;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of {@code policies}. */
public record PolicyComparison(List<PolicyResult> policies, @Nullable EffortBound bound) {
  public PolicyResult leastEffort() {
    return Collections.min(policies, Comparator.comparingLong(each -> each.overall().effort()));
  }
}
