package io.stackyard.operation;

import io.stackyard.store.Site;
import io.stackyard.tables.BadInputException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/** The time at which a sender says that something happened. */
public final class Moments {
  /** A handheld's or an ERP's clock may run a little fast. */
  private static final Duration TOLERANCE = Duration.ofSeconds(30);

  private Moments() {}

  /**
   * That time, or the present if none is given.
   *
   * @throws BadInputException if it lies ahead
   */
  public static Instant past(@Nullable Instant stated, Instant now, Site site) {
    if (stated != null && liesAhead(stated, now)) {
      throw new BadInputException(
          Refusal.TIME_AHEAD.message(spelt(stated, site), spelt(now, site), site.zone()));
    }
    return stated == null || stated.isAfter(now) ? now : stated;
  }

  static boolean liesAhead(Instant moment, Instant now) {
    return moment.isAfter(now.plus(TOLERANCE));
  }

  /** To the minute, on the site's clock. */
  public static String spelt(Instant moment, Site site) {
    return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm").format(moment.atZone(site.zone()));
  }
}
