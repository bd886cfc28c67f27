package io.stackyard.stacks.operation;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.stackyard.operation.Gauges;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.StackSite;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.model.Utilisation;
import io.stackyard.store.DetailName;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.LedgerSums;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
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
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a site's days from its record. A day that is over never changes, so it is read once. */
@ApplicationScoped
public class Trends implements Gauges {
  /** A booking that began before midnight may be committed just after it. */
  private static final Duration SETTLED = Duration.ofMinutes(5);

  private record Key(long site, ZoneId zone, LocalDate date) {}

  private final Cache<Key, Optional<TrendDay>> past =
      Caffeine.newBuilder().maximumSize(50_000).executor(Runnable::run).build();

  @Inject Clock clock;
  @Inject TableHistory history;
  @Inject SiteViews views;
  @Inject Journal journal;
  @Inject LedgerSums sums;
  @Inject RunList list;
  @Inject Runs runs;

  /** The first day of the period that is shown unless another is asked for. */
  public static LocalDate usualStart(LocalDate last) {
    return last.minusDays(29);
  }

  /** The days of the period on which the site had stacks, up to today. */
  public List<TrendDay> of(Site site, LocalDate first, LocalDate last) {
    if (last.isBefore(first)) {
      throw new BadInputException(StackRefusal.PERIOD_REVERSED.message(last, first));
    }
    LocalDate from = Collections.max(List.of(first, site.dayOf(history.begun(site))));
    LocalDate until = Collections.min(List.of(last, site.dayOf(clock.instant()))).plusDays(1);
    return from.isAfter(until)
        ? List.of()
        : from.datesUntil(until).flatMap(date -> day(site, date).stream()).toList();
  }

  @Override
  public List<Gauge> of(Site site) {
    return site.kind().name().equals(StackSite.NAME)
        ? day(site, site.dayOf(clock.instant())).map(Indicator::gauges).orElse(List.of())
        : List.of();
  }

  private Optional<TrendDay> day(Site site, LocalDate date) {
    Instant end = site.startOf(date.plusDays(1));
    return clock.instant().isAfter(end.plus(SETTLED))
        ? past.get(new Key(site.id(), site.zone(), date), unseen -> read(site, date, end))
        : read(site, date, end);
  }

  private Optional<TrendDay> read(Site site, LocalDate date, Instant end) {
    Site then = history.siteAt(site, end.minus(1, ChronoUnit.MICROS));
    if (history.table(then, StackTables.STACKS).isEmpty()) {
      return Optional.empty();
    }
    Instant start = site.startOf(date);
    long putAway =
        sums.of(site, Bookings.PUT_AWAY, start, end)
            + reversed(site, start, end, StackDetail.ACTION, Bookings.PUT_AWAY);
    long deviating =
        sums.noting(site, Bookings.PUT_AWAY, start, end, StackDetail.DEVIATION, null)
            + reversed(site, start, end, StackDetail.DEVIATION, null);
    Utilisation stock = Utilisation.of(views.warehouse(then), views.stock(then), date);
    return Optional.of(
        new TrendDay(date, stock, putAway, putAway - deviating, gain(site, date, end)));
  }

  private long reversed(
      Site site, Instant start, Instant end, DetailName detail, @Nullable String value) {
    return sums.noting(site, Bookings.REVERSAL, start, end, detail, value);
  }

  /** Of the first release, since later plans cover only what was left of the day. */
  private @Nullable Long gain(Site site, LocalDate date, Instant end) {
    List<Long> ids = list.forDay(site, AssignPlanner.NAME, date).stream().map(Run::id).toList();
    return journal.ofRuns(ids, List.of(Releases.RELEASED)).stream()
        .filter(release -> release.at().isBefore(end))
        .min(Comparator.comparingLong(Entry::id))
        .map(Entry::runId)
        .map(id -> runs.result(runs.get(id), Plan.class))
        .flatMap(
            plan ->
                Optional.ofNullable(plan.firstFit())
                    .map(usual -> plan.availableAfter() - usual.availableAfter()))
        .orElse(null);
  }
}
