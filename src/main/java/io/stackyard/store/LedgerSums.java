package io.stackyard.store;

import io.stackyard.catalog.Json;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Adds up the columns that one action booked in a period, without reading its entries. */
@ApplicationScoped
public class LedgerSums {
  @Inject Database database;

  /** From the first moment up to but not including the second. */
  public long of(Site site, String action, Instant from, Instant until) {
    return sum(site, action, from, until, "%");
  }

  /** Only of the entries that note this detail, with this value if one is given. */
  public long noting(
      Site site,
      String action,
      Instant from,
      Instant until,
      DetailName detail,
      @Nullable String value) {
    String noted = Json.write(detail.spelling()) + ":" + (value == null ? "" : Json.write(value));
    return sum(site, action, from, until, "%" + noted + "%");
  }

  private long sum(Site site, String action, Instant from, Instant until, String pattern) {
    return database
        .select(
            Page.ALL,
            "select coalesce(sum(m.quantity), 0) from EntryRow e join MovementRow m on m.entryId = e.id"
                + " where e.siteId = ?1 and e.action = ?2 and e.happenedAt >= ?3 and e.happenedAt < ?4"
                + " and e.detail like ?5",
            Long.class,
            site.id(),
            action,
            from,
            until,
            pattern)
        .get(0);
  }
}
