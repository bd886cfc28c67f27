package io.stackyard.stacks.web;

import io.stackyard.operation.Outcome;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.model.Step;
import io.stackyard.stacks.operation.PutAways;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Visit;
import io.stackyard.web.audit.DayPage;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a past day adds at a stack site: the map as it was, and the put-away against the plan. */
@Named
@RequestScoped
public class StackDay {
  @Inject DayPage day;
  @Inject Visit visit;
  @Inject TableHistory history;
  @Inject PutAways putAways;
  private @Nullable StackMap map;
  private @Nullable Sheet putAway;
  private int planned;
  private int done;

  @PostConstruct
  void read() {
    Outcome<?> outcome = day.outcome().orElse(null);
    if (outcome != null && outcome.result() instanceof Plan plan) {
      map = StackMap.of(outcome.input()).withPlan(plan);
      putAway = against(plan, putAways.done(outcome.run()));
      return;
    }
    Site site = visit.site();
    DataSet atEnd =
        history.dataAt(site, site.startOf(visit.date().plusDays(1)).minus(1, ChronoUnit.MICROS));
    if (atEnd.has(StackTables.STACKS)) {
      map = StackMap.of(atEnd);
    }
  }

  private Sheet against(Plan plan, Map<String, Integer> confirmed) {
    List<List<Object>> rows = new ArrayList<>();
    for (Sequence sequence : plan.sequences()) {
      for (Step step : sequence.stacks()) {
        int booked = confirmed.getOrDefault(step.stack(), 0);
        rows.add(
            List.of(
                sequence.product(), step.stack(), step.columns(), booked, step.columns() - booked));
        planned += step.columns();
        done += booked;
      }
    }
    return new Sheet(
        "put-away-record", List.of("product", "stack", "planned", "confirmed", "missing"), rows);
  }

  public @Nullable StackMap getMap() {
    return map;
  }

  public @Nullable Sheet getPutAway() {
    return putAway;
  }

  public int getPlanned() {
    return planned;
  }

  public int getDone() {
    return done;
  }
}
