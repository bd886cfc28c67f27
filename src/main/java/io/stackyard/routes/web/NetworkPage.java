package io.stackyard.routes.web;

import io.stackyard.routes.catalog.EffortBound;
import io.stackyard.routes.catalog.PolicyComparison;
import io.stackyard.routes.catalog.PolicyPlanner;
import io.stackyard.routes.catalog.PolicyResult;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The policies side by side, and the network under the one in {@code ?policy=}. */
@Named
@RequestScoped
public class NetworkPage {
  /** A finished comparison. */
  public record Shown(IndicatorTable policies, @Nullable EffortBound bound, PolicyView view) {}

  @Inject Results results;
  @Inject Visit visit;
  @Inject Texts texts;
  private @Nullable Shown shown;

  @PostConstruct
  void load() {
    PolicyComparison comparison = results.shown(PolicyPlanner.NAME, PolicyComparison.class);
    if (comparison == null) {
      return;
    }
    PolicyResult chosen =
        comparison.named(visit.parameter("policy")).orElseGet(comparison::leastEffort);
    List<IndicatorTable.Line> lines =
        comparison.policies().stream()
            .sorted(Comparator.comparingLong(policy -> policy.overall().effort()))
            .map(policy -> line(policy, policy.equals(chosen)))
            .toList();
    shown =
        new Shown(
            new IndicatorTable(lines),
            comparison.bound(),
            PolicyView.of(comparison.places(), chosen, comparison.rivalOf(chosen).orElse(null)));
  }

  private IndicatorTable.Line line(PolicyResult policy, boolean chosen) {
    return new IndicatorTable.Line(
        texts.of("choice.routes.method." + policy.method()),
        visit.here().with("policy", policy.method()) + "#comparison",
        chosen,
        policy.overall());
  }

  public @Nullable Shown getShown() {
    return shown;
  }
}
