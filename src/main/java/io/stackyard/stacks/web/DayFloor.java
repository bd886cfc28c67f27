package io.stackyard.stacks.web;

import io.stackyard.operation.Releases;
import io.stackyard.stacks.catalog.StackSite;
import io.stackyard.stacks.operation.Bookings;
import io.stackyard.stacks.operation.DayProgress;
import io.stackyard.stacks.operation.Deviation;
import io.stackyard.stacks.operation.PlanChanges;
import io.stackyard.stacks.operation.StackDetail;
import io.stackyard.stacks.operation.Tallies;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Movement;
import io.stackyard.store.Site;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.audit.JournalWords;
import io.stackyard.web.audit.NoteWords;
import io.stackyard.web.parts.NaturalOrder;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What has happened on the floor on the day that is shown, across all its plans. */
@Named
@RequestScoped
public class DayFloor {
  private static final int EVENTS_SHOWN = 8;

  /** A deviation, a reversal or a repair, in words. */
  public record Event(Instant at, String actor, String title, String words) {}

  private record Seen(
      Map<String, Long> revisions,
      DayProgress.DaySummary summary,
      List<Journal.Booking> bookings,
      PlanChanges.Outdated outdated,
      List<Entry> plans) {}

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Morning morning;
  @Inject DayProgress progress;
  @Inject Tallies tallies;
  @Inject PlanChanges changes;
  @Inject JournalWords journal;
  @Inject NoteWords notes;

  private @Nullable Seen seen;
  private @Nullable List<Event> events;

  /** Read anew after a booking in this request. */
  private Seen seen() {
    Site site = visit.site();
    LocalDate date = morning.date();
    if (seen == null || !seen.revisions().equals(site.revisions())) {
      seen =
          new Seen(
              site.revisions(),
              progress.of(site, date),
              tallies.bookings(site, date),
              changes.outdated(site, date),
              changes.plans(site, date));
      events = null;
    }
    return seen;
  }

  public DayProgress.DaySummary summary() {
    return seen().summary();
  }

  public PlanChanges.Outdated outdated() {
    return seen().outdated();
  }

  List<Movement> movements() {
    return seen().bookings().stream().map(Journal.Booking::movement).toList();
  }

  public boolean isBegun() {
    return !seen().plans().isEmpty() || !seen().bookings().isEmpty();
  }

  /** The stacks that differ from the printed list, or else the products whose columns do. */
  public String differing() {
    Set<String> names = outdated().stacks().isEmpty() ? outdated().products() : outdated().stacks();
    return StringUtils.abbreviate(
        names.stream().sorted(NaturalOrder.NAMES).collect(Collectors.joining(", ")), "…", 300);
  }

  public long repairs() {
    return repairEntries().count();
  }

  private Stream<Entry> repairEntries() {
    return seen().plans().stream().filter(entry -> entry.action().equals(Releases.REPAIRED));
  }

  /** The newest first. The audit has them all. */
  public List<Event> events() {
    List<Journal.Booking> bookings = seen().bookings();
    if (events == null) {
      Stream<Entry> unusual =
          bookings.stream()
              .map(Journal.Booking::entry)
              .filter(
                  entry ->
                      entry.action().equals(Bookings.REVERSAL) || Deviation.of(entry).isPresent());
      List<Entry> last =
          Stream.concat(unusual, repairEntries())
              .distinct()
              .sorted(Comparator.comparingLong(Entry::id).reversed())
              .limit(EVENTS_SHOWN)
              .toList();
      Map<Long, String> moved = journal.movements(last);
      events =
          last.stream()
              .map(
                  entry ->
                      new Event(
                          entry.at(),
                          entry.actor(),
                          title(entry),
                          moved.getOrDefault(entry.id(), notes.of(entry, ""))))
              .toList();
    }
    return events;
  }

  private String title(Entry entry) {
    return entry.action().equals(Bookings.PUT_AWAY)
        ? texts.label("noted", StackDetail.DEVIATION.spelling(), entry.noted(StackDetail.DEVIATION))
        : texts.label("journal", StackSite.NAME, entry.action());
  }

  /** Changes with every booking and every repair. */
  public String version() {
    return Integer.toHexString(visit.site().revisions().hashCode());
  }

  /**
   * Called every few seconds. It leaves the buttons of the plan alone, so that they act on what the
   * person has read, and it never swaps the stacks of the plan in force for those of a draft.
   */
  public void poll() {
    if (!version().equals(visit.parameter("version"))) {
      Collection<String> drawn =
          FacesContext.getCurrentInstance().getPartialViewContext().getRenderIds();
      drawn.add("floor:live");
      if (morning.isReleased() && !visit.parameter("listed").isEmpty()) {
        drawn.addAll(List.of("floor:stacks", "handover:done", "handover:outdated", "alerts"));
      }
    }
  }
}
