package io.stackyard.stacks.web;

import static java.util.Objects.requireNonNull;

import io.stackyard.operation.Releases;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.book.Posting;
import io.stackyard.stacks.book.Recorded;
import io.stackyard.stacks.catalog.StackSite;
import io.stackyard.stacks.operation.books.DayRecords;
import io.stackyard.stacks.operation.books.StackDetail;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.plans.DayProgress;
import io.stackyard.stacks.operation.plans.PlanChanges;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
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
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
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
  public record Happening(Instant at, String actor, String title, String words) {}

  private record Seen(
      Map<String, Long> revisions,
      DayProgress.DaySummary summary,
      DayRecords.DayRecord day,
      PlanChanges.Outdated outdated,
      List<Entry> plans) {}

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Morning morning;
  @Inject DayProgress progress;
  @Inject DayRecords days;
  @Inject Journal entries;
  @Inject PlanChanges changes;
  @Inject JournalWords journal;
  @Inject NoteWords notes;

  private @Nullable Seen seen;
  private @Nullable List<Happening> events;

  /** Read anew after a booking in this request. */
  private Seen seen() {
    Site site = visit.site();
    LocalDate date = morning.date();
    if (seen == null || !seen.revisions().equals(site.revisions())) {
      seen =
          new Seen(
              site.revisions(),
              progress.of(site, date),
              days.of(site, date),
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

  /** Where the loads that stand have gone. */
  List<Posting> arrivals() {
    return seen().day().loads().stream().flatMap(load -> load.carried().stream()).toList();
  }

  public boolean isBegun() {
    return !seen().plans().isEmpty()
        || seen().day().events().stream().anyMatch(each -> each.event() instanceof Event.PutAway);
  }

  /** The products that differ from the printed list, and the stacks that were taken or given up. */
  public String differing() {
    return named(outdated().products())
        + (outdated().stacks().isEmpty() ? "" : " (" + named(outdated().stacks()) + ")");
  }

  private static String named(Set<String> names) {
    return StringUtils.abbreviate(
        names.stream().sorted(NaturalOrder.NAMES).collect(Collectors.joining(", ")), "…", 200);
  }

  /** Whether a sheet of changes can be printed, for the first time or again. */
  public boolean hasChanges() {
    return !changes.sinceTheWholeList(visit.site(), morning.date()).products().isEmpty();
  }

  public long repairs() {
    return repairEntries().count();
  }

  private Stream<Entry> repairEntries() {
    return seen().plans().stream().filter(entry -> entry.action().equals(Releases.REPAIRED));
  }

  /** The newest first. The audit has them all. */
  public List<Happening> events() {
    List<Recorded> all = seen().day().events();
    if (events == null) {
      NavigableMap<Long, String> titles = new TreeMap<>();
      all.forEach(each -> title(each.event()).ifPresent(title -> titles.put(each.entry(), title)));
      repairEntries()
          .forEach(
              entry ->
                  titles.put(entry.id(), texts.label("journal", StackSite.NAME, entry.action())));
      List<Entry> last =
          entries.withIds(titles.descendingKeySet().stream().limit(EVENTS_SHOWN).toList());
      Map<Long, String> moved = journal.movements(last);
      events =
          last.stream()
              .map(
                  entry ->
                      new Happening(
                          entry.at(),
                          entry.actor(),
                          requireNonNull(titles.get(entry.id())),
                          moved.getOrDefault(entry.id(), notes.of(entry, ""))))
              .toList();
    }
    return events;
  }

  private Optional<String> title(Event event) {
    if (event instanceof Event.PutAway load) {
      return Optional.ofNullable(load.deviation())
          .map(kind -> texts.label("noted", StackDetail.DEVIATION.spelling(), kind.name()));
    }
    return event instanceof Event.Reversal reversal && reversal.undone() instanceof Event.PutAway
        ? Optional.of(texts.label("journal", StackSite.NAME, Bookings.REVERSAL))
        : Optional.empty();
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
        drawn.addAll(
            List.of("floor:stacks", "handover:done", "handover:outdated", "alerts", "headlines"));
      }
    }
  }
}
