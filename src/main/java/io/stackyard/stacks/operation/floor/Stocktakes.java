package io.stackyard.stacks.operation.floor;

import static java.util.stream.Collectors.joining;

import io.stackyard.message.Message;
import io.stackyard.operation.Applied;
import io.stackyard.operation.Edits;
import io.stackyard.operation.Moments;
import io.stackyard.operation.Provenance;
import io.stackyard.stacks.book.Command;
import io.stackyard.stacks.book.CountHistory;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.book.Posting;
import io.stackyard.stacks.catalog.BookMapping;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.operation.books.BookChange;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.StackDetail;
import io.stackyard.store.Change;
import io.stackyard.store.Site;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Books what an import or an edit says about the stock and the holds. */
@ApplicationScoped
public class Stocktakes {
  private static final int PLACES_NAMED = 10;

  @Inject Books books;
  @Inject Edits edits;

  public Applied book(Change change, DataSet wanted, Provenance source) {
    boolean imported = source.brings(StackTables.STOCK);
    if (!imported
        && !source.brings(StackTables.HOLDS)
        && change.renamings().isEmpty()
        && wanted
            .table(StackTables.STOCK)
            .cells()
            .equals(change.before().table(StackTables.STOCK).cells())) {
      return new Applied(wanted, List.of());
    }
    BookChange book = books.open(change, wanted);
    change.renamings().stream()
        .filter(
            each ->
                each.table().equals(StackTables.STACKS)
                    && each.column().equals(StackColumn.STACK.spelling()))
        .forEach(each -> book.submit(new Command.Rename(each.from(), each.to())));
    if (source.brings(StackTables.HOLDS)) {
      // Rows that the file lacks stay, since only a manager lifts a hold.
      BookMapping.holds(wanted).forEach(hold -> book.submit(new Command.PlaceHold(hold)));
    }
    Command.Basis basis =
        !imported
            ? Command.Basis.EDITED
            : source.stated() ? Command.Basis.DATED : Command.Basis.UNDATED;
    List<Event> events =
        book.decide(
            new Command.Stocktake(
                imported ? source.takenAt() : change.at(),
                basis,
                BookMapping.sightings(wanted),
                !imported || source.mentions(StackTables.STOCK, StackColumn.HELD)));
    List<Message> warnings = warnings(change.site(), source, events);
    if (isNews(book, events)) {
      book.record(events);
      if (imported) {
        change.note(StackDetail.COUNTED, Moments.spelt(source.takenAt(), change.site()));
      }
    }
    requirePlaces(book);
    book.close();
    return new Applied(
        edits.checked(change, BookMapping.with(wanted, book.book(), book.floor().layout())),
        warnings);
  }

  /** Stock that stays as booked must not lose its stack to a layout that comes with the export. */
  private static void requirePlaces(BookChange book) {
    book.book()
        .piles()
        .byPlace()
        .forEach(
            (place, pile) -> {
              if (book.floor().layout().place(place).isEmpty()) {
                throw new BadInputException(
                    StackRefusal.STRANDS_STOCK.message(
                        place.isTop() ? StackRefusal.THE_TOP.message() : "",
                        place,
                        pile.columns(),
                        pile.products().get(0)));
              }
            });
  }

  /**
   * An import that finds no difference is worth an entry on a new day or after bookings, since it
   * confirms the book.
   */
  private static boolean isNews(BookChange book, List<Event> events) {
    if (events.size() != 1
        || !(events.get(0) instanceof Event.Stocktake count)
        || !count.postings().isEmpty()) {
      return !events.isEmpty();
    }
    CountHistory counts = book.book().counts();
    Instant last = counts.last();
    return count.basis() != Command.Basis.EDITED
        && (last == null
            || !count.disputed().equals(counts.disputed())
            || (count.at().isAfter(last)
                && (counts.lastFact().isAfter(last)
                    || book.floor().dayOf(count.at()).isAfter(book.floor().dayOf(last)))));
  }

  private static List<Message> warnings(Site site, Provenance source, List<Event> events) {
    if (events.isEmpty()) {
      return List.of(StackRefusal.EXPORT_OUTRANKED.message(Moments.spelt(source.takenAt(), site)));
    }
    Event.Stocktake count = (Event.Stocktake) events.get(0);
    List<Location> doubted =
        events.stream()
            .flatMap(
                event ->
                    event instanceof Event.HoldPlaced placed
                        ? Stream.ofNullable(placed.hold().place())
                        : Stream.empty())
            .distinct()
            .toList();
    int unmarked = marked(count.differences()) - marked(count.postings());
    List<Message> warnings = new ArrayList<>();
    if (!count.disputed().isEmpty()) {
      warnings.add(StackRefusal.PLACES_DISPUTED.message(some(count.disputed())));
    }
    if (!doubted.isEmpty()) {
      warnings.add(StackRefusal.PLACES_DOUBTED.message(some(doubted)));
    }
    count.stillExpired().stream()
        .limit(PLACES_NAMED)
        .forEach(batch -> warnings.add(StackRefusal.STILL_EXPIRED.message(batch.label())));
    if (unmarked > 0) {
      warnings.add(StackRefusal.MARKS_CLEARED.message(unmarked));
    }
    return warnings;
  }

  private static int marked(List<Posting> postings) {
    return postings.stream()
        .filter(posting -> posting.layer().held())
        .mapToInt(Posting::columns)
        .sum();
  }

  private static String some(List<Location> places) {
    return places.stream()
        .limit(PLACES_NAMED)
        .map(Location::toString)
        .collect(joining(", ", "", places.size() > PLACES_NAMED ? ", …" : ""));
  }
}
