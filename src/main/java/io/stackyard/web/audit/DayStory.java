package io.stackyard.web.audit;

import io.stackyard.operation.Imports;
import io.stackyard.store.Entry;
import io.stackyard.web.Formats;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What was decided on a day, and what differed, in the order of time. */
@Named("auditStory")
@RequestScoped
public class DayStory {
  private static final int MOST_TOLD = 60;

  /** The work that went as planned, which the journal has. */
  private static final Set<String> ROUTINE =
      Set.of("put-away", "shipment", "move", "deliver", "print", "print-changes", "replace");

  /**
   * @param marked whether something differed from the plan, or was held
   */
  public record Happening(Instant at, String actor, String title, String words, boolean marked) {}

  @Inject DayPage day;
  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Formats formats;
  @Inject JournalWords journal;
  @Inject NoteWords notes;

  private List<Happening> happenings;
  private int untold;

  @PostConstruct
  void tell() {
    List<Entry> notable =
        day.entries().stream()
            .filter(entry -> !ROUTINE.contains(entry.action()) || deviates(entry))
            .sorted(Comparator.comparingLong(Entry::id))
            .toList();
    List<Entry> told = notable.stream().limit(MOST_TOLD).toList();
    Map<Long, String> moved =
        journal.movements(
            told.stream().filter(entry -> !entry.action().equals(Imports.IMPORTED)).toList());
    untold = notable.size() - told.size();
    happenings =
        told.stream()
            .map(
                entry ->
                    new Happening(
                        entry.at(),
                        formats.actor(entry.actor()),
                        texts.label("journal", visit.site().kind().name(), entry.action()),
                        notes.of(entry, moved.getOrDefault(entry.id(), "")),
                        deviates(entry) || entry.action().equals("hold")))
            .toList();
  }

  private static boolean deviates(Entry entry) {
    return entry.detail().containsKey(JournalWords.DEVIATION);
  }

  public List<Happening> getHappenings() {
    return happenings;
  }

  public int getUntold() {
    return untold;
  }
}
