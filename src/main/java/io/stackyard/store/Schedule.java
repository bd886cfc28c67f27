package io.stackyard.store;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * When a planner runs by itself, in the site's time zone. A time that the clocks skip falls just
 * after the change, and one that they repeat counts the first time.
 *
 * @param release whether the plan is released without waiting for a manager
 * @param since when this was set. Earlier times were not missed.
 */
public record Schedule(
    String planner, LocalTime time, List<DayOfWeek> weekdays, boolean release, Instant since) {
  private static final int WEEK = 7;

  public Schedule {
    weekdays = weekdays.stream().distinct().sorted().toList();
  }

  /** The last day whose time has come. However many were missed, only that one is planned. */
  public Optional<LocalDate> lastDue(Instant now, ZoneId zone) {
    LocalDate today = LocalDate.ofInstant(now, zone);
    return IntStream.rangeClosed(0, WEEK)
        .mapToObj(today::minusDays)
        .filter(day -> weekdays.contains(day.getDayOfWeek()) && !on(day, zone).isAfter(now))
        .findFirst()
        .filter(day -> !on(day, zone).isBefore(since));
  }

  public Instant next(Instant now, ZoneId zone) {
    return Stream.iterate(LocalDate.ofInstant(now, zone).minusDays(1), day -> day.plusDays(1))
        .limit(WEEK + 2)
        .filter(day -> weekdays.contains(day.getDayOfWeek()))
        .map(day -> on(day, zone))
        .filter(now::isBefore)
        .findFirst()
        .orElseThrow();
  }

  private Instant on(LocalDate day, ZoneId zone) {
    return ZonedDateTime.of(day, time, zone).toInstant();
  }
}
