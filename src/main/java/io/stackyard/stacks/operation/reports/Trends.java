package io.stackyard.stacks.operation.reports;

import static java.util.Objects.requireNonNull;

import io.stackyard.catalog.Json;
import io.stackyard.operation.Gauges;
import io.stackyard.operation.Runs;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.catalog.FloorMapping;
import io.stackyard.stacks.catalog.StackSite;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.model.Utilisation;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.DayRecords;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.store.DayFigures;
import io.stackyard.store.EventLog;
import io.stackyard.store.Journal;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a site's days from its record. The figures of a day that is over are worked out once, and
 * stored.
 */
@ApplicationScoped
public class Trends implements Gauges {
  /** The clocks of two nodes may differ a little at midnight. */
  private static final Duration SETTLED = Duration.ofMinutes(1);

  private static final int DAYS_CAUGHT_UP = 400;

  /** The figures of a day in one time zone. A day before the site had stacks has none. */
  record Closed(ZoneId zone, @Nullable TrendDay day) {}

  @Inject Clock clock;
  @Inject SiteStore store;
  @Inject TableHistory history;
  @Inject DayFigures figures;
  @Inject EventLog log;
  @Inject SiteViews views;
  @Inject Books books;
  @Inject DayRecords days;
  @Inject Journal journal;
  @Inject Runs runs;

  /** The first day of the period that is shown unless another is asked for. */
  public static LocalDate usualStart(LocalDate last) {
    return last.minusDays(29);
  }

  /**
   * The days of the period on which the site had stacks, up to today. An earlier one is among them
   * if loads were put away for its list, and shows the stock of the site's first day.
   */
  public List<TrendDay> of(Site site, LocalDate first, LocalDate last) {
    if (last.isBefore(first)) {
      throw new BadInputException(StackRefusal.PERIOD_REVERSED.message(last, first));
    }
    LocalDate begun = site.dayOf(history.begun(site));
    LocalDate from = Collections.max(List.of(first, begun));
    LocalDate until = Collections.min(List.of(last, site.dayOf(clock.instant()))).plusDays(1);
    Site now = store.get(site.id());
    Stream<TrendDay> earlier =
        log.days(now, first, Collections.min(List.of(last, begun.minusDays(1)))).stream()
            .flatMap(date -> read(now, date, begun).stream())
            .filter(day -> day.putAway() > 0);
    Map<LocalDate, String> stored = figures.between(now, from, until);
    Stream<LocalDate> dates = from.isAfter(until) ? Stream.empty() : from.datesUntil(until);
    return Stream.concat(earlier, dates.flatMap(date -> day(now, date, stored.get(date)).stream()))
        .toList();
  }

  /**
   * Works out yesterday, and any day before it that nobody has looked at, so that no reader waits.
   */
  public void closeDays(Site site) {
    LocalDate yesterday = site.dayOf(clock.instant().minus(SETTLED)).minusDays(1);
    boolean inUse = !journal.latest(site).at().isBefore(site.startOf(yesterday));
    if (inUse && figures.between(site, yesterday, yesterday).isEmpty()) {
      of(site, yesterday.minusDays(DAYS_CAUGHT_UP), yesterday);
    }
  }

  @Override
  public List<Gauge> of(Site site) {
    return site.kind().name().equals(StackSite.NAME)
        ? read(site, site.dayOf(clock.instant())).map(Indicator::gauges).orElse(List.of())
        : List.of();
  }

  private Optional<TrendDay> day(Site site, LocalDate date, @Nullable String stored) {
    if (!clock.instant().isAfter(site.startOf(date.plusDays(1)).plus(SETTLED))) {
      return read(site, date);
    }
    Closed closed =
        Optional.ofNullable(stored)
            .map(json -> Json.read(json, Closed.class))
            .filter(known -> known.zone().equals(site.zone()))
            .orElseGet(
                () ->
                    store.locked(
                        site.id(),
                        now -> {
                          Closed fresh = new Closed(now.zone(), read(now, date).orElse(null));
                          figures.keep(now, date, Json.write(fresh));
                          return fresh;
                        }));
    return Optional.ofNullable(closed.day());
  }

  private Optional<TrendDay> read(Site site, LocalDate date) {
    return read(site, date, date);
  }

  private Optional<TrendDay> read(Site site, LocalDate date, LocalDate ofTheStock) {
    Instant end = site.startOf(ofTheStock.plusDays(1));
    Site then =
        end.isAfter(clock.instant()) ? site : history.siteAt(site, end.minus(1, ChronoUnit.MICROS));
    if (history.table(then, StackTables.STACKS).isEmpty()) {
      return Optional.empty();
    }
    DayRecords.DayRecord day = days.of(site, date);
    Optional<Plan> first = firstPlan(day, end);
    return Optional.of(
        new TrendDay(
            date,
            Utilisation.of(views.warehouse(then), books.stock(then), ofTheStock),
            day.putAway().columns(),
            day.putAway().asPlanned(),
            first
                .flatMap(
                    plan ->
                        Optional.ofNullable(plan.firstFit())
                            .map(usual -> plan.availableAfter() - usual.availableAfter()))
                .orElse(null),
            driving(then, day, first)));
  }

  private TrendDay.@Nullable Driving driving(
      Site then, DayRecords.DayRecord day, Optional<Plan> first) {
    Warehouse warehouse = views.warehouse(then);
    if (!warehouse.travel().isKnown()) {
      return null;
    }
    double metres = 0;
    for (Event.PutAway load : day.loads()) {
      int stack = warehouse.layout().indexOf(requireNonNull(load.line().to()).stack());
      metres +=
          stack < 0
              ? 0
              : load.line().columns() * warehouse.travel().column(load.line().product(), stack);
    }
    return new TrendDay.Driving(
        Math.round(metres),
        FloorMapping.hours(views.masterData(then), metres).orElse(null),
        first.map(plan -> plan.metresSavedOver(plan.closest())).orElse(null),
        first.map(plan -> plan.metresSavedOver(plan.firstFit())).orElse(null));
  }

  /** Of the first release, since later plans cover only what was left of the day. */
  private Optional<Plan> firstPlan(DayRecords.DayRecord day, Instant end) {
    return day.standing(Event.Planned.class).stream()
        .findFirst()
        .filter(release -> release.at().isBefore(end))
        .map(release -> runs.result(runs.get(release.run()), Plan.class));
  }
}
