package io.stackyard.web.audit;

import static java.util.stream.Collectors.joining;

import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Movement;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;

/** The journal and the ledger as tables in the reader's language. */
@RequestScoped
public class JournalWords {
  /** A whole day's put-away names hundreds of stacks. The day's export has them all. */
  private static final int LONGEST_DETAIL = 160;

  @Inject Visit visit;
  @Inject Texts texts;

  Sheet journal(List<Entry> entries) {
    return Sheet.of(
        "journal",
        List.of("time", "who", "action", "run", "detail"),
        entries,
        entry -> List.of(time(entry), entry.actor(), action(entry), run(entry), detail(entry)));
  }

  public Sheet ledger(List<Journal.Booking> bookings) {
    return Sheet.of(
        "ledger",
        List.of("time", "who", "action", "run", "stack", "product", "columns"),
        bookings,
        booking -> {
          Entry entry = booking.entry();
          Movement moved = booking.movement();
          return List.of(
              time(entry),
              entry.actor(),
              action(entry),
              run(entry),
              moved.place(),
              moved.product(),
              moved.columns());
        });
  }

  private LocalDateTime time(Entry entry) {
    return LocalDateTime.ofInstant(entry.at(), visit.zone()).truncatedTo(ChronoUnit.SECONDS);
  }

  private String action(Entry entry) {
    return texts.label("journal", visit.site().kind().name(), entry.action());
  }

  private static String run(Entry entry) {
    return Objects.toString(entry.runId(), "");
  }

  private String detail(Entry entry) {
    String all =
        entry.detail().entrySet().stream()
            .map(
                note ->
                    texts.find("note", entry.action(), note.getKey()).orElse(note.getKey())
                        + ": "
                        + note.getValue())
            .collect(joining(" · "));
    return StringUtils.abbreviate(all, "…", LONGEST_DETAIL);
  }
}
