package io.stackyard.store;

import io.stackyard.catalog.SiteKind;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;

/**
 * One warehouse or network, as it was when it was read.
 *
 * @param revisions the present revision of each table that it has, and of its book
 */
public record Site(
    long id, String name, SiteKind kind, SiteSettings settings, Map<String, Long> revisions) {
  // No table has such a name.
  static final String BOOK = "@book";
  static final String SNAPSHOT = "@snapshot";

  /** The entry up to which its book is to be read, or 0 if it keeps none. */
  public long bookVersion() {
    return revisions.getOrDefault(BOOK, 0L);
  }

  public ZoneId zone() {
    return settings.zone();
  }

  /** The site's own calendar day, whatever the server's time zone. */
  public LocalDate dayOf(Instant moment) {
    return LocalDate.ofInstant(moment, zone());
  }

  public Instant startOf(LocalDate day) {
    return day.atStartOfDay(zone()).toInstant();
  }
}
