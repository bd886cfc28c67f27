package io.stackyard.stacks.operation.books;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.book.Recorded;
import io.stackyard.stacks.book.Tally;
import io.stackyard.store.EventLog;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/**
 * The events that count towards a date, and their sum. They are remembered, and brought up to date
 * with those that came since.
 */
@ApplicationScoped
public class DayRecords {
  private static final int CACHED_EVENTS = 50_000;

  /**
   * @param events the oldest first, without counts of the whole stock, which are large
   * @param lastEntry that of the last event that was read
   */
  public record DayRecord(PVector<Recorded> events, Tally putAway, long lastEntry) {
    private static final DayRecord NONE = new DayRecord(TreePVector.empty(), Tally.NONE, 0);

    private DayRecord plus(List<Recorded> more) {
      DayRecord sum = this;
      for (Recorded each : more) {
        sum =
            new DayRecord(
                each.event() instanceof Event.Stocktake ? sum.events : sum.events.plus(each),
                sum.putAway.plus(each.event()),
                each.entry());
      }
      return sum;
    }

    /** The loads that stand. */
    public List<Event.PutAway> loads() {
      return standing(Event.PutAway.class);
    }

    public <E extends Event> List<E> standing(Class<E> type) {
      return Recorded.standing(events).stream()
          .map(Recorded::event)
          .filter(type::isInstance)
          .map(type::cast)
          .toList();
    }
  }

  private record Key(int epoch, long site, LocalDate date) {}

  private final Cache<Key, DayRecord> known =
      Caffeine.newBuilder()
          .maximumWeight(CACHED_EVENTS)
          .weigher((Key key, DayRecord day) -> 10 + day.events().size())
          .expireAfterAccess(Duration.ofHours(1))
          .executor(Runnable::run)
          .build();

  @Inject EventLog log;
  @Inject TableHistory history;

  /** As it was when the site was read. */
  public DayRecord of(Site site, LocalDate date) {
    Key key = new Key(log.epoch(), site.id(), date);
    DayRecord before = requireNonNullElse(known.getIfPresent(key), DayRecord.NONE);
    if (before.lastEntry() == site.bookVersion()) {
      return before;
    }
    List<EventLog.Stored> since = log.ofDay(site, date, before.lastEntry());
    // The entry that was seen last may have been rolled back, or be newer than this reading of the
    // site.
    boolean continues =
        before.lastEntry() == 0 || (!since.isEmpty() && since.get(0).entry() == before.lastEntry());
    DayRecord now =
        continues
            ? before.plus(
                Events.typed(
                    since.stream().filter(each -> each.entry() > before.lastEntry()).toList()))
            : DayRecord.NONE.plus(Events.typed(log.ofDay(site, date, 0)));
    known.put(key, now);
    return now;
  }

  /** As it was at a past moment, if one is given. */
  public DayRecord of(Site site, LocalDate date, @Nullable Instant moment) {
    if (moment == null) {
      return of(site, date);
    }
    long last = history.entryAt(site, moment);
    return DayRecord.NONE.plus(
        of(site, date).events().stream().filter(each -> each.entry() <= last).toList());
  }
}
