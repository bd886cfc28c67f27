package io.stackyard.routes.model;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;

/** Times and spans as whole microseconds on the site's clock, so that comparing them is exact. */
public final class Moments {
  public static final long DAY = 86_400_000_000L;
  private static final long SECOND = 1_000_000;

  private Moments() {}

  public static long of(LocalDateTime time) {
    return time.toEpochSecond(ZoneOffset.UTC) * SECOND + time.getLong(ChronoField.MICRO_OF_SECOND);
  }

  public static long ofDays(double days) {
    return (long) Math.rint(days * DAY);
  }

  public static double days(long span) {
    return (double) span / DAY;
  }

  public static LocalDate date(long moment) {
    return LocalDate.ofEpochDay(Math.floorDiv(moment, DAY));
  }
}
