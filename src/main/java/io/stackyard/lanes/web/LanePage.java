package io.stackyard.lanes.web;

import io.stackyard.lanes.catalog.LanePlanner;
import io.stackyard.lanes.catalog.ModelComparison;
import io.stackyard.lanes.catalog.WeekReader;
import io.stackyard.lanes.check.Comparison;
import io.stackyard.lanes.check.LanePlan;
import io.stackyard.lanes.model.Week;
import io.stackyard.lanes.operation.LanePeriods;
import io.stackyard.store.TableHistory;
import io.stackyard.web.Formats;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.RunPanel;
import io.stackyard.web.parts.RunPanels;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The run that a lane page shows. Each page is named after its planner. */
@Named
@RequestScoped
public class LanePage {
  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Formats formats;
  @Inject RunPanels panels;
  @Inject TableHistory history;
  @Inject LanePeriods periods;

  private @Nullable Week planned;
  private @Nullable PlanView view;

  RunPanel panel() {
    return panels.of(planner());
  }

  private String planner() {
    String page = visit.screen().path().substring("/lanes/".length());
    return page.equals("plan") ? LanePlanner.NAME : LanePlanner.NAME + "-" + page;
  }

  /** The week as the shown run froze it. */
  private Week planned() {
    if (planned == null) {
      planned = WeekReader.week(panel().outcome().orElseThrow().input());
    }
    return planned;
  }

  /** Whether the site's tables differ from those that the shown run planned on. */
  public boolean outdated() {
    return panel().isDone() && !planned().equals(WeekReader.week(history.data(visit.site())));
  }

  public ComparisonView comparison() {
    return new ComparisonView(
        panel().result(Comparison.class).orElseThrow(),
        planned(),
        planner().equals(ModelComparison.NAME),
        texts,
        formats);
  }

  /** The run's plan, or of a comparison the one in {@code ?plan=}, or else nothing. */
  public @Nullable PlanView view() {
    if (view == null && panel().isDone()) {
      int booked =
          periods.bookedBy(visit.site(), panel().outcome().orElseThrow().run().requestedAt());
      view = shownPlan().map(plan -> new PlanView(plan, planned(), booked, texts)).orElse(null);
    }
    return view;
  }

  private Optional<LanePlan> shownPlan() {
    if (planner().equals(LanePlanner.NAME)) {
      return panel().result(LanePlan.class);
    }
    ComparisonView comparison = comparison();
    return comparison.plans().stream()
        .filter(plan -> comparison.key(plan.rules()).equals(visit.parameter("plan")))
        .findFirst();
  }

  public String gap(LanePlan plan) {
    return ComparisonView.gap(plan, texts, formats);
  }
}
