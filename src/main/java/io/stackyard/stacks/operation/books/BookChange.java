package io.stackyard.stacks.operation.books;

import io.stackyard.catalog.Json;
import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.book.Command;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.book.Floor;
import io.stackyard.stacks.book.Mention;
import io.stackyard.stacks.book.Snapshot;
import io.stackyard.stacks.model.Location;
import io.stackyard.store.Change;
import io.stackyard.store.Movement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A site's book within one change. Its events go into that change's entry, and their sums onto the
 * ledger.
 */
public final class BookChange {
  /** A start replays at most about so many bookings. */
  private static final int SNAPSHOT_AFTER = 1000;

  private record Holding(Location place, String product, String batch, boolean counted) {}

  private final Books books;
  private final Change change;
  private final Floor floor;
  private final List<Event> events = new ArrayList<>();
  private Books.Version version;

  BookChange(Books books, Change change, Floor floor) {
    this.books = books;
    this.change = change;
    this.floor = floor;
    version = books.version(change.site());
  }

  /** With what has been recorded so far. */
  public Book book() {
    return version.book();
  }

  public Floor floor() {
    return floor;
  }

  /** The events that the command would give. */
  public List<Event> decide(Command command) {
    return books.asking(() -> book().decide(command, floor));
  }

  public List<Event> submit(Command command) {
    List<Event> decided = decide(command);
    record(decided);
    return decided;
  }

  public void record(List<Event> decided) {
    for (Event event : decided) {
      change.record(event.day(floor.zone()), Json.write(event));
      change.mention(Mention.in(event));
      Map<Holding, Integer> sums = new LinkedHashMap<>();
      event
          .postings()
          .forEach(
              each ->
                  sums.merge(
                      new Holding(
                          each.place(),
                          each.product(),
                          each.layer().batch().code(),
                          each.counted()),
                      each.columns(),
                      Integer::sum));
      sums.values().removeIf(columns -> columns == 0);
      sums.forEach(
          (of, columns) ->
              change.book(new Movement(of.place().toString(), of.product(), columns, of.batch())));
      version = version.plus(event);
      events.add(event);
    }
  }

  /** Call it after the last event, and before anything that is to follow the change. */
  public List<Event> close() {
    if (!events.isEmpty()) {
      if (change.site().bookVersion() == 0 || version.weight() >= SNAPSHOT_AFTER) {
        change.keepSnapshot(Json.write(Snapshot.of(book())));
        version = new Books.Version(book(), 0);
      }
      Books.Version closed = version;
      change.then(entry -> books.remember(change.site(), entry.id(), closed));
    }
    return events;
  }
}
