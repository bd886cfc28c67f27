package io.stackyard.web.audit;

import static java.util.stream.Collectors.joining;

import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Movement;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Formats;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The journal and the ledger as tables in the reader's language. */
@RequestScoped
public class JournalWords {
  /** A whole day's put-away names hundreds of stacks. The day's export has them all. */
  private static final int MOVEMENTS_TOLD = 4;

  private static final int ENTRIES_AT_ONCE = 1000;

  static final String DEVIATION = "deviation";

  @Inject Journal journal;
  @Inject NoteWords notes;
  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Formats formats;

  public Sheet journal(List<Entry> entries) {
    Map<Long, String> moved = movements(entries);
    return Sheet.of(
        "journal",
        List.of("entry", "time", "who", "action", "run", "detail"),
        entries,
        entry ->
            List.of(
                Long.toString(entry.id()),
                time(entry),
                formats.actor(entry.actor()),
                action(entry),
                run(entry),
                notes.of(entry, moved.getOrDefault(entry.id(), ""))));
  }

  public Sheet ledger(List<Journal.Booking> bookings) {
    return Sheet.of(
            "ledger",
            List.of(
                "time",
                "who",
                "action",
                "run",
                "stack",
                "product",
                "columns",
                "batch",
                "deviation"),
            bookings,
            booking -> {
              Entry entry = booking.entry();
              Movement moved = booking.movement();
              return List.of(
                  time(entry),
                  formats.actor(entry.actor()),
                  action(entry),
                  run(entry),
                  moved.place(),
                  moved.product(),
                  moved.columns(),
                  moved.batch(),
                  texts
                      .find("noted", DEVIATION, entry.detail().getOrDefault(DEVIATION, ""))
                      .orElse(""));
            })
        .withoutBlank(List.of("batch", DEVIATION));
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

  /** By entry, what it did to the stock, as in "3 columns of P into A1". */
  public Map<Long, String> movements(List<Entry> entries) {
    List<Long> ids = entries.stream().map(Entry::id).toList();
    Map<Long, Deque<Movement>> moved = new HashMap<>();
    for (int from = 0; from < ids.size(); from += ENTRIES_AT_ONCE) {
      for (Journal.Booking each :
          journal.ledgerOfEntries(
              ids.subList(from, Math.min(ids.size(), from + ENTRIES_AT_ONCE)))) {
        moved
            .computeIfAbsent(each.entry().id(), id -> new ArrayDeque<>())
            .addFirst(each.movement());
      }
    }
    Map<Long, String> words = new HashMap<>();
    moved.forEach((id, movements) -> words.put(id, told(movements)));
    return words;
  }

  private String told(Collection<Movement> movements) {
    String first =
        movements.stream()
            .limit(MOVEMENTS_TOLD)
            .map(
                each ->
                    texts.of(
                        each.columns() > 0 ? "audit.into" : "audit.outOf",
                        Math.abs(each.columns()),
                        each.product(),
                        each.place()))
            .collect(joining(", "));
    return movements.size() <= MOVEMENTS_TOLD
        ? first
        : texts.of("audit.andMore", first, movements.size() - MOVEMENTS_TOLD);
  }
}
