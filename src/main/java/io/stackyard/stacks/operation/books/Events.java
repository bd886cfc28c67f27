package io.stackyard.stacks.operation.books;

import io.stackyard.catalog.Json;
import io.stackyard.operation.Moments;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.book.Floor;
import io.stackyard.stacks.book.Mention;
import io.stackyard.stacks.book.Recorded;
import io.stackyard.stacks.book.RefusedException;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.store.EventLog;
import io.stackyard.store.Journal;
import io.stackyard.store.Page;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Reads the events of a site's book, the oldest first. */
@ApplicationScoped
public class Events {
  /** A count is set against these in memory. */
  private static final int MOST_SINCE = 100_000;

  @Inject EventLog log;
  @Inject Journal journal;
  @Inject TableHistory history;

  static List<Recorded> typed(List<EventLog.Stored> stored) {
    return stored.stream()
        .map(each -> new Recorded(each.entry(), Json.read(each.json(), Event.class)))
        .toList();
  }

  public List<Recorded> ofEntries(Site site, Collection<Long> entries) {
    return typed(
        log.ofEntries(
            site, entries.stream().filter(entry -> entry <= site.bookVersion()).toList()));
  }

  /** The first so many that were booked with an entry after this one. */
  public List<Recorded> after(Site site, long entry, int most) {
    return typed(log.between(site, entry + 1, site.bookVersion(), Page.first(most)));
  }

  /** Those that some lines of the ledger come from. */
  public List<Recorded> behind(Site site, List<Journal.Booking> ledger) {
    return ofEntries(site, ledger.stream().map(each -> each.entry().id()).toList());
  }

  /** Those that have this {@link Mention}. */
  public List<Recorded> mentioning(Site site, String mention) {
    return ofEntries(site, log.mentioning(site, mention)).stream()
        .filter(each -> Mention.in(each.event()).contains(mention))
        .toList();
  }

  Floor.Past past(Site site) {
    return new Floor.Past() {
      @Override
      public List<Recorded> bookedSince(Instant moment) {
        List<EventLog.Stored> since =
            log.between(
                site,
                history.entryAt(site, moment) + 1,
                site.bookVersion(),
                Page.first(MOST_SINCE + 1));
        if (since.size() > MOST_SINCE) {
          throw RefusedException.conflict(
              StackRefusal.TOO_MANY_BOOKINGS_SINCE.message(
                  MOST_SINCE, Moments.spelt(moment, site)));
        }
        return typed(since);
      }

      @Override
      public List<Recorded> mentioning(String mention) {
        return Events.this.mentioning(site, mention);
      }

      @Override
      public List<Recorded> ofBatch(String batch) {
        return behind(site, journal.ledgerOfBatch(site, batch));
      }

      @Override
      public List<Recorded> touching(Set<Location> places, long entry) {
        return behind(
            site,
            journal.ledgerAfter(site, places.stream().map(Location::toString).toList(), entry));
      }
    };
  }
}
