package io.stackyard.stacks.operation.reports;

import static java.util.stream.Collectors.joining;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.stackyard.operation.Alert;
import io.stackyard.operation.Runs;
import io.stackyard.stacks.catalog.SimulatePlanner;
import io.stackyard.stacks.catalog.Simulation;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.store.Page;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Nobody watches a scheduled simulation, so a day of it that does not fit is an alert. */
@ApplicationScoped
public class OverflowAlerts {
  private static final int RUNS_SEARCHED = 50;

  @Inject RunList list;
  @Inject Runs runs;

  /**
   * By run, the first day that overflows in each scenario. A result is large, and never changes.
   */
  private final Cache<Long, Map<String, LocalDate>> known =
      Caffeine.newBuilder().maximumSize(1000).executor(Runnable::run).build();

  /** It ends with that day, or with the next scheduled simulation. */
  Optional<Alert> of(Site site, LocalDate today) {
    if (site.settings().scheduleOf(SimulatePlanner.NAME).isEmpty()) {
      return Optional.empty();
    }
    return list.of(site, SimulatePlanner.NAME, Page.first(RUNS_SEARCHED)).stream()
        .filter(run -> run.scheduled() && run.state() == Run.State.DONE)
        .findFirst()
        .flatMap(run -> alert(run, today));
  }

  private Optional<Alert> alert(Run run, LocalDate today) {
    String days =
        known.get(run.id(), id -> overflows(run)).entrySet().stream()
            .filter(scenario -> !scenario.getValue().isBefore(today))
            .map(scenario -> scenario.getValue() + " (" + scenario.getKey() + ")")
            .collect(joining(", "));
    return Optional.of(days)
        .filter(any -> !any.isEmpty())
        .map(
            any ->
                new Alert(
                    Alert.Kind.OVERFLOW_AHEAD,
                    Long.toString(run.id()),
                    days,
                    "The scheduled simulation finds no room on " + days + "."));
  }

  /** The usual rules that stand beside the site's own scenarios are no forecast. */
  private Map<String, LocalDate> overflows(Run run) {
    Set<String> own =
        runs.input(run).table(StackTables.SCENARIOS).names(StackColumn.SCENARIO.spelling());
    own.add(SimulatePlanner.BASE);
    Map<String, LocalDate> days = new LinkedHashMap<>();
    for (Simulation each : runs.result(run, Simulation.class).all()) {
      each.weeks().stream()
          .flatMap(week -> Stream.ofNullable(week.firstOverflow()))
          .min(Comparator.naturalOrder())
          .filter(day -> own.contains(each.scenario()))
          .ifPresent(day -> days.put(each.scenario(), day));
    }
    return days;
  }
}
