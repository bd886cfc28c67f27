package io.stackyard.stacks.operation.floor;

import static java.util.stream.Collectors.toSet;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.MissingException;
import io.stackyard.operation.Moments;
import io.stackyard.operation.Undo;
import io.stackyard.stacks.book.Command;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.book.Recorded;
import io.stackyard.stacks.model.FlowRefusal;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.operation.books.BookChange;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.Events;
import io.stackyard.stacks.operation.books.StackDetail;
import io.stackyard.store.Change;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Page;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Undoes a booking with a new entry. The booking itself stays in the journal. */
@ApplicationScoped
public class Reversals {
  private static final Set<String> BOOKINGS =
      Set.of(
          Bookings.PUT_AWAY,
          Bookings.SHIPMENT,
          Bookings.MOVE,
          Bookings.COUNT,
          Bookings.RETURN,
          Bookings.WRITE_OFF,
          Corrections.CORRECTION);

  @Inject Undo undo;
  @Inject SiteStore store;
  @Inject Books books;
  @Inject Bookings bookings;
  @Inject Events events;
  @Inject Journal journal;

  /**
   * Undoing a booking again books nothing, and gives the same entry.
   *
   * @throws ConflictException if later bookings rest on it
   */
  public Receipt reverse(Site site, Sender sender, long id) {
    return store.locked(
        site.id(),
        now -> {
          Entry booking =
              journal
                  .find(now, id)
                  .orElseThrow(() -> new MissingException(StackRefusal.NO_SUCH_ENTRY.message(id)));
          Optional<Entry> earlier = undo.reversalOf(now, id);
          Entry entry =
              earlier
                  .or(
                      () ->
                          store.change(
                              now.id(),
                              sender.actor(),
                              Bookings.REVERSAL,
                              change -> undo(change, sender, booking)))
                  .orElseThrow();
          return new Receipt(
              entry,
              events.ofEntries(store.get(site.id()), List.of(entry.id())).get(0).event(),
              earlier.isPresent());
        });
  }

  /** An entry of an earlier release may hold the loads of a whole plan. */
  private void undo(Change change, Sender sender, Entry booking) {
    List<Event.Booking> parts =
        undoable(change.site(), List.of(booking)).stream()
            .map(each -> (Event.Booking) each.event())
            .toList();
    if (parts.isEmpty()) {
      throw new ConflictException(StackRefusal.NOT_REVERSIBLE.message(booking.id()));
    }
    if (parts.get(0) instanceof Event.WriteOff && !sender.manages()) {
      throw new ConflictException(FlowRefusal.MANAGERS_WRITE_OFF.message(booking.id()));
    }
    change.refer(Bookings.REVERSAL + "/" + booking.id());
    change.note(StackDetail.ENTRY, booking.id());
    change.note(StackDetail.ACTION, booking.action());
    Bookings.describe(change, parts.get(0));
    BookChange book = books.open(change);
    for (int i = parts.size() - 1; i >= 0; i--) {
      book.submit(
          new Command.Undo(
              Moments.past(sender.at(), change.at(), change.site()), booking.id(), parts.get(i)));
    }
    bookings.close(change, book);
  }

  /** A person's last bookings that stand, the newest first. */
  public List<Entry> lastBy(Site site, String actor, Instant since, int most) {
    List<Entry> own = journal.by(site, actor, BOOKINGS, since, Page.first(2 * most));
    Set<Long> undoable = undoable(site, own).stream().map(Recorded::entry).collect(toSet());
    return own.stream()
        .filter(
            entry -> undoable.contains(entry.id()) && undo.reversalOf(site, entry.id()).isEmpty())
        .limit(most)
        .toList();
  }

  private List<Recorded> undoable(Site site, List<Entry> entries) {
    return events.ofEntries(site, entries.stream().map(Entry::id).toList()).stream()
        .filter(each -> each.event() instanceof Event.Booking && !each.event().postings().isEmpty())
        .toList();
  }
}
