package io.stackyard.stacks.operation.floor;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.MissingException;
import io.stackyard.operation.Moments;
import io.stackyard.operation.Undo;
import io.stackyard.stacks.book.Command;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.book.Mention;
import io.stackyard.stacks.book.Recorded;
import io.stackyard.stacks.model.FlowRefusal;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.operation.books.BookChange;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.Codes;
import io.stackyard.stacks.operation.books.Events;
import io.stackyard.stacks.operation.books.StackDetail;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Corrects a shipment that took fewer columns than were booked, whatever has been booked since. */
@ApplicationScoped
public class Corrections {
  public static final String CORRECTION = "correction";

  @Inject Undo undo;
  @Inject SiteStore store;
  @Inject Books books;
  @Inject Bookings bookings;
  @Inject Events events;
  @Inject Journal journal;

  /**
   * The same correction again books nothing, and gives the entry of the first.
   *
   * @param columns those that really left
   * @param pallet one that did not
   * @param to where the others stand. Without it, that is their old place if it has room, and else
   *     the side area.
   */
  public Receipt correct(
      Site site,
      Sender sender,
      long id,
      int columns,
      @Nullable String pallet,
      @Nullable String to) {
    Bookings.requireColumns(columns, 0);
    return store.locked(
        site.id(),
        now -> {
          Event.Shipment shipment = shipment(now, id);
          Optional<Entry> booked =
              store.change(
                  now.id(),
                  sender.actor(),
                  CORRECTION,
                  change -> {
                    BookChange book = books.open(change);
                    Command command =
                        new Command.Correct(
                            Moments.past(sender.at(), change.at(), now),
                            id,
                            shipment,
                            columns,
                            Codes.pallet(pallet),
                            new Codes(book.book(), book.floor()).anyPlace(to));
                    List<Event> decided = book.submit(command);
                    if (!decided.isEmpty()) {
                      change.note(StackDetail.ENTRY, id);
                      Bookings.describe(change, (Event.Booking) decided.get(0));
                      bookings.close(change, book);
                    }
                  });
          Recorded last =
              Recorded.standing(
                      events.mentioning(
                          store.get(now.id()), Mention.CORRECTED.of(Long.toString(id))))
                  .stream()
                  .reduce((earlier, later) -> later)
                  .orElse(new Recorded(id, shipment));
          return new Receipt(
              journal.find(now, last.entry()).orElseThrow(), last.event(), booked.isEmpty());
        });
  }

  private Event.Shipment shipment(Site site, long id) {
    if (journal.find(site, id).isEmpty()) {
      throw new MissingException(StackRefusal.NO_SUCH_ENTRY.message(id));
    }
    return events.ofEntries(site, List.of(id)).stream()
        .map(Recorded::event)
        .filter(event -> event instanceof Event.Shipment && undo.reversalOf(site, id).isEmpty())
        .map(Event.Shipment.class::cast)
        .findFirst()
        .orElseThrow(() -> new ConflictException(FlowRefusal.NOT_A_SHIPMENT.message(id)));
  }
}
