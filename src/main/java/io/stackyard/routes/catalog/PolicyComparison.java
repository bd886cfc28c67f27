package io.stackyard.routes.catalog;

import io.stackyard.routes.model.WarehouseTraffic;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The result of {@code policies}. */
public record PolicyComparison(
    List<PolicyResult> policies, @Nullable EffortBound bound, List<WarehouseTraffic> places) {
  private static final Comparator<PolicyResult> BY_EFFORT =
      Comparator.comparingLong(policy -> policy.overall().effort());

  public PolicyResult leastEffort() {
    return Collections.min(policies, BY_EFFORT);
  }

  public Optional<PolicyResult> named(String method) {
    return policies.stream().filter(policy -> policy.method().equals(method)).findFirst();
  }

  /** What to hold a policy against: the site's present rules, or else the best of the others. */
  public Optional<PolicyResult> rivalOf(PolicyResult policy) {
    return named(RoutePolicies.CURRENT)
        .filter(current -> !current.equals(policy))
        .or(() -> policies.stream().filter(other -> !other.equals(policy)).min(BY_EFFORT));
  }
}
