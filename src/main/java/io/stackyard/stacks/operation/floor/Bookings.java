package io.stackyard.stacks.operation.floor;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Moments;
import io.stackyard.operation.Refusal;
import io.stackyard.operation.Undo;
import io.stackyard.stacks.book.Command;
import io.stackyard.stacks.book.Deviation;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.book.Line;
import io.stackyard.stacks.book.Wanted;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.FlowRefusal;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Move;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.operation.books.BookChange;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.Codes;
import io.stackyard.stacks.operation.books.Events;
import io.stackyard.stacks.operation.books.StackDetail;
import io.stackyard.stacks.operation.plans.PlanUpkeep;
import io.stackyard.store.Change;
import io.stackyard.store.Detail;
import io.stackyard.store.DetailName;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.Names;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Books what comes, goes, moves or is counted, each as one entry, and has the plans in force
 * follow. Whatever the book refuses is a {@link ConflictException}, or bad input.
 */
@ApplicationScoped
public class Bookings {
  public static final String PUT_AWAY = "put-away";
  public static final String SHIPMENT = "shipment";
  public static final String MOVE = "move";
  public static final String COUNT = "count";
  public static final String RETURN = "return";
  public static final String WRITE_OFF = "write-off";
  public static final String REVERSAL = Undo.REVERSAL;

  private static final int LONGEST_REFERENCE = 200;

  /** Spells a request as the site does. */
  private interface Request {
    Command.Booking on(Codes codes, Instant at);
  }

  @Inject Undo undo;
  @Inject SiteStore store;
  @Inject Books books;
  @Inject Events events;
  @Inject Journal journal;
  @Inject PlanUpkeep upkeep;

  public Receipt putAway(Site site, Sender sender, Load load) {
    return putAway(site, sender, load, deviation -> {});
  }

  /**
   * @param onDeviation hears of a deviation before it is booked, and may throw to book nothing
   */
  public Receipt putAway(Site site, Sender sender, Load load, Consumer<Deviation> onDeviation) {
    return book(
        site,
        sender,
        PUT_AWAY,
        onDeviation,
        (codes, at) ->
            new Command.PutAway(
                at,
                codes.product(load.product(), load.date()),
                codes.place(load.stack()),
                load.columns(),
                new Batch(Codes.batch(load.batch()), load.expires()),
                load.date(),
                new Cargo(load.product(), load.columns(), null, load.pallet()).checkedPallet()));
  }

  /** Takes the columns that are due first, or those of one place. */
  public Receipt ship(
      Site site, Sender sender, String product, int columns, @Nullable String from) {
    return ship(site, sender, new Cargo(product, columns), from, null);
  }

  /** For a delivery, it takes that delivery's picks first. */
  public Receipt ship(
      Site site, Sender sender, Cargo cargo, @Nullable String from, @Nullable String delivery) {
    return book(
        site,
        sender,
        SHIPMENT,
        (codes, at) ->
            new Command.Ship(
                at,
                cargo.spelt(codes),
                codes.anyPlace(from),
                Codes.optional(StackColumn.DELIVERY, delivery)));
  }

  public Receipt takeBack(
      Site site, Sender sender, Cargo cargo, String to, @Nullable String delivery) {
    return book(
        site,
        sender,
        RETURN,
        (codes, at) ->
            new Command.Return(
                at,
                cargo.spelt(codes),
                codes.place(to),
                Codes.optional(StackColumn.DELIVERY, delivery)));
  }

  public Receipt writeOff(
      Site site, Sender sender, Cargo cargo, @Nullable String from, String reason) {
    String why = Codes.optional(StackColumn.REASON, reason);
    if (why.isEmpty()) {
      throw new BadInputException(FlowRefusal.WRITE_OFF_WITHOUT_REASON.message());
    }
    return book(
        site,
        sender,
        WRITE_OFF,
        (codes, at) -> new Command.WriteOff(at, cargo.spelt(codes), cargo.from(codes, from), why));
  }

  /**
   * A pallet or a batch is taken from wherever it stands in its place, and anything else from the
   * front.
   */
  public Receipt move(Site site, Sender sender, Cargo cargo, @Nullable String from, String to) {
    return book(
        site,
        sender,
        MOVE,
        (codes, at) -> {
          Wanted wanted = cargo.spelt(codes);
          Location place = cargo.from(codes, from);
          return place != null && wanted.batch().isEmpty() && wanted.pallet().isEmpty()
              ? new Command.Move(
                  at,
                  wanted.product(),
                  List.of(new Command.Leg(place, codes.place(to), wanted.columns())),
                  false)
              : new Command.Fetch(at, wanted, place, codes.place(to));
        });
  }

  public Receipt move(
      Site site, Sender sender, String product, String from, String to, int columns) {
    return move(site, sender, new Cargo(product, columns), from, to);
  }

  /** As housekeeping has proposed it. */
  Receipt move(Site site, Sender sender, String product, List<Move.Leg> legs) {
    legs.forEach(leg -> requireColumns(leg.columns(), 1));
    return book(
        site,
        sender,
        MOVE,
        (codes, at) ->
            new Command.Move(
                at,
                codes.product(product, null),
                legs.stream()
                    .map(
                        leg ->
                            new Command.Leg(
                                codes.place(leg.from()), codes.place(leg.to()), leg.columns()))
                    .toList(),
                true));
  }

  /**
   * Sets what one place holds, of one batch alone if that is named. It is booked even if nothing
   * differs.
   */
  public Receipt count(
      Site site, Sender sender, String place, String product, int columns, @Nullable String batch) {
    requireColumns(columns, 0);
    if (product.isBlank()) {
      throw new BadInputException(StackRefusal.COUNT_WITHOUT_PRODUCT.message());
    }
    return book(
        site,
        sender,
        COUNT,
        (codes, at) ->
            new Command.Count(
                at, codes.product(product, null), codes.place(place), columns, Codes.batch(batch)));
  }

  private Receipt book(Site site, Sender sender, String action, Request request) {
    return book(site, sender, action, deviation -> {}, request);
  }

  private Receipt book(
      Site site, Sender sender, String action, Consumer<Deviation> onDeviation, Request request) {
    String reference =
        StringUtils.isBlank(sender.reference())
            ? null
            : action + "/" + checked(requireNonNull(sender.reference()));
    List<Receipt> receipt = new ArrayList<>();
    store.change(
        site.id(),
        sender.actor(),
        action,
        change -> {
          BookChange book = books.open(change);
          Command.Booking command =
              request.on(
                  new Codes(book.book(), book.floor()),
                  Moments.past(sender.at(), change.at(), change.site()));
          Optional.ofNullable(reference)
              .flatMap(sent -> earlier(change.site(), sent, command.line()))
              .ifPresent(receipt::add);
          if (receipt.isEmpty()) {
            Event.Booking event = (Event.Booking) book.submit(command).get(0);
            if (event instanceof Event.PutAway load && load.deviation() != null) {
              onDeviation.accept(load.deviation());
            }
            Optional.ofNullable(reference).ifPresent(change::refer);
            describe(change, event);
            if (event.at().isBefore(change.at())) {
              change.note(StackDetail.AT, Moments.spelt(event.at(), change.site()));
            }
            close(change, book);
            change.then(entry -> receipt.add(new Receipt(entry, event, false)));
          }
        });
    return receipt.get(0);
  }

  /** Ends a booking, and has the plans that it broke repaired with it. */
  void close(Change change, BookChange book) {
    List<Event> booked = book.close();
    change.then(entry -> upkeep.mend(change.site().id(), entry, plan -> plan.after(booked)));
  }

  /**
   * The booking of the same line under the same reference, unless that has been undone.
   *
   * @throws ConflictException if it has other columns
   */
  private Optional<Receipt> earlier(Site site, String reference, Line line) {
    for (Receipt each : standing(site, reference)) {
      if (each.event() instanceof Event.Booking booking && booking.line().isSameAs(line)) {
        if (booking.line().columns() != line.columns()) {
          throw new ConflictException(
              StackRefusal.REFERENCE_USED.message(
                  Names.quote(String.valueOf(reference(each.entry()))),
                  booking.line().columns(),
                  line.product(),
                  line.columns(),
                  each.entry().id()));
        }
        return Optional.of(each);
      }
    }
    return Optional.empty();
  }

  /** What has been booked under a reference, and not undone. */
  List<Receipt> standing(Site site, String reference) {
    Map<Long, Entry> entries =
        journal.findAll(site, reference).stream()
            .filter(entry -> undo.reversalOf(site, entry.id()).isEmpty())
            .collect(toMap(Entry::id, entry -> entry));
    return events.ofEntries(site, entries.keySet()).stream()
        .map(each -> new Receipt(requireNonNull(entries.get(each.entry())), each.event(), true))
        .toList();
  }

  /** The reference that the sender of a booking gave. */
  public static @Nullable String reference(Entry booking) {
    String request = booking.reference();
    return request == null ? null : request.substring(booking.action().length() + 1);
  }

  /** Tells the journal's readers what a booking is about. */
  static void describe(Change change, Event.Booking event) {
    Line line = event.line();
    boolean move = event instanceof Event.Move;
    change.note(StackDetail.PRODUCT, line.product());
    Optional.ofNullable(line.from())
        .ifPresent(from -> change.note(move ? Detail.FROM : StackDetail.STACK, from));
    Optional.ofNullable(line.to())
        .ifPresent(to -> change.note(move ? Detail.TO : StackDetail.STACK, to));
    Stream.<Map.Entry<DetailName, String>>of(
            Map.entry(StackDetail.BATCH, line.batch()),
            Map.entry(StackDetail.PALLET, line.pallet()),
            Map.entry(StackDetail.DELIVERY, event.delivery()),
            Map.entry(Detail.REASON, event instanceof Event.WriteOff loss ? loss.reason() : ""))
        .filter(note -> !note.getValue().isEmpty())
        .forEach(note -> change.note(note.getKey(), note.getValue()));
    if (event instanceof Event.Shipment pick && pick.deviation() != null) {
      change.note(StackDetail.DEVIATION, pick.deviation());
    }
    change.note(StackDetail.COLUMNS, line.columns());
    if (event instanceof Event.PutAway load) {
      change.note(Detail.DATE, load.date());
      Optional.ofNullable(load.deviation())
          .ifPresent(kind -> change.note(StackDetail.DEVIATION, kind));
      if (load.run() > 0) {
        change.concerns(load.run());
      }
    }
  }

  private static String checked(String reference) {
    if (reference.length() > LONGEST_REFERENCE) {
      throw new BadInputException(Refusal.LONG_REFERENCE.message(LONGEST_REFERENCE));
    }
    return Codes.value(StackColumn.REFERENCE, reference);
  }

  static void requireColumns(int columns, int least) {
    if (columns < least || columns > Column.LARGEST_QUANTITY) {
      throw new BadInputException(
          StackRefusal.COLUMNS_OUT_OF_RANGE.message(least, Column.LARGEST_QUANTITY, columns));
    }
  }
}
