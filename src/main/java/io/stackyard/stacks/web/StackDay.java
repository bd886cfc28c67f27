package io.stackyard.stacks.web;

import static java.util.Objects.requireNonNull;

import io.stackyard.operation.Outcome;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.operation.books.DayRecords;
import io.stackyard.stacks.operation.plans.DayProgress;
import io.stackyard.stacks.operation.plans.PlanChanges;
import io.stackyard.stacks.operation.reports.Trends;
import io.stackyard.store.Entry;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.audit.DayPage;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a past day adds at a stack site: the map as it was, and the put-away against the plan. */
@Named
@RequestScoped
public class StackDay {
  @Inject DayPage day;
  @Inject Visit visit;
  @Inject TableHistory history;
  @Inject Texts texts;
  @Inject DayProgress progress;
  @Inject DayRecords days;
  @Inject PlanChanges changes;
  @Inject Runs runs;
  @Inject Trends trends;
  @Inject TrendWords trendWords;

  private @Nullable StackMap map;
  private List<PlannedAndDone> putAway = List.of();
  private String summary = "";
  private boolean planned;

  @PostConstruct
  void read() {
    tell(visit.site(), visit.date());
    Outcome<?> outcome = day.outcome().orElse(null);
    if (outcome != null && outcome.result() instanceof Plan plan) {
      map = StackMap.of(outcome.input()).withPlan(plan);
      planned = true;
      return;
    }
    Site site = visit.site();
    DataSet atEnd =
        history.dataAt(site, site.startOf(visit.date().plusDays(1)).minus(1, ChronoUnit.MICROS));
    if (atEnd.has(StackTables.STACKS)) {
      map = StackMap.of(atEnd);
    }
  }

  /** What was planned first against what was done, across all runs of the day. */
  private void tell(Site site, LocalDate date) {
    DayProgress.DaySummary done = progress.of(site, date);
    List<Entry> plans = changes.plans(site, date);
    if (plans.isEmpty() && done.putAway() == 0) {
      return;
    }
    putAway =
        PlannedAndDone.of(
            plans.stream().findFirst().map(this::sequences).orElse(List.of()),
            days.of(site, date).loads().stream().flatMap(load -> load.carried().stream()).toList(),
            done.products());
    long repairs = plans.stream().filter(entry -> entry.action().equals(Releases.REPAIRED)).count();
    summary =
        texts.of(
            "audit.putAway.about",
            done.listed() - done.left(),
            done.listed(),
            done.deviations(),
            repairs);
    long beyond = done.putAway() - done.listed() + done.left();
    summary += beyond > 0 ? " " + texts.of("today.beyond", beyond) : "";
  }

  private List<Sequence> sequences(Entry release) {
    try {
      return runs.result(runs.get(requireNonNull(release.runId())), Plan.class).sequences();
    } catch (RuntimeException unreadable) {
      // A plan that was tampered with must not take down the page on which Verify finds it out.
      return List.of();
    }
  }

  /** The day's figures, as Trends has them. */
  public List<TrendWords.Mean> getFigures() {
    return trendWords.means(trends.of(visit.site(), visit.date(), visit.date()));
  }

  public @Nullable StackMap getMap() {
    return map;
  }

  public List<PlannedAndDone> getPutAway() {
    return putAway;
  }

  public String getSummary() {
    return summary;
  }

  /** Whether the map shows a run's plan, and not the end of the day. */
  public boolean isPlanned() {
    return planned;
  }
}
