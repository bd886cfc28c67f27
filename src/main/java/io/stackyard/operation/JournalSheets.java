package io.stackyard.operation;

import io.stackyard.catalog.Json;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Movement;
import io.stackyard.store.Site;
import io.stackyard.tables.Sheet;
import java.util.List;
import java.util.Objects;

/** The journal and the ledger as tables, with times in the site's zone. */
public final class JournalSheets {
  private static final String BATCH = "batch";

  private JournalSheets() {}

  public static Sheet journal(Site site, List<Entry> entries) {
    return Sheet.of(
        "journal",
        List.of("entry", "time", "who", "action", "run", "detail", "hash"),
        entries,
        entry ->
            List.of(
                entry.id(),
                time(site, entry),
                entry.actor(),
                entry.action(),
                run(entry),
                Json.write(entry.detail()),
                entry.hash()));
  }

  public static Sheet ledger(Site site, List<Journal.Booking> bookings) {
    return Sheet.of(
            "ledger",
            List.of("entry", "time", "who", "action", "run", "stack", "product", "columns", BATCH),
            bookings,
            booking -> {
              Entry entry = booking.entry();
              Movement moved = booking.movement();
              return List.of(
                  entry.id(),
                  time(site, entry),
                  entry.actor(),
                  entry.action(),
                  run(entry),
                  moved.place(),
                  moved.product(),
                  moved.columns(),
                  moved.batch());
            })
        .withoutBlank(List.of(BATCH));
  }

  private static String time(Site site, Entry entry) {
    return entry.at().atZone(site.zone()).toOffsetDateTime().toString();
  }

  private static Object run(Entry entry) {
    return Objects.<Object>requireNonNullElse(entry.runId(), "");
  }
}
