package io.stackyard.stacks.operation;

import io.stackyard.operation.ConflictException;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.store.Change;
import io.stackyard.store.Detail;
import io.stackyard.store.DetailName;
import io.stackyard.store.Entry;
import io.stackyard.store.Site;
import io.stackyard.tables.BadInputException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Books shipments, moves and counts. A booking may carry the sender's reference: repeated with the
 * same one, it is booked once.
 */
@ApplicationScoped
public class Ledger {
  /** Columns from one place to another: a stack, a top such as {@code A+B}, or {@code side}. */
  public record Move(String product, String from, String to, int columns) implements Serializable {}

  @Inject Bookings bookings;
  @Inject DayLists lists;

  /** Takes the columns that are due first, or those of one place. Held and expired stock stays. */
  public Optional<Entry> ship(
      Site site,
      String actor,
      String typed,
      int columns,
      @Nullable String from,
      @Nullable String reference) {
    Bookings.requireColumns(columns, 1);
    return bookings.book(
        site,
        actor,
        Bookings.SHIPMENT,
        (change, stock) -> {
          String product = stock.product(typed, Set.of());
          Place place = from == null || from.isBlank() ? null : stock.place(from);
          Map<DetailName, String> places =
              place == null ? Map.of() : Map.of(StackDetail.STACK, stock.name(place));
          if (bookings
              .repeated(change, reference, new Bookings.Line(product, places, columns))
              .isEmpty()) {
            stock.ship(product, columns, place, change.today());
          }
        });
  }

  /** Books the moves in their order, all or none. The first stands for them in the journal. */
  public Optional<Entry> move(
      Site site, String actor, List<Move> moves, @Nullable String reference) {
    moves.forEach(move -> Bookings.requireColumns(move.columns(), 1));
    return move(
        site,
        actor,
        moves.get(0),
        reference,
        (change, stock) -> {
          for (Move move : moves) {
            Place to = stock.place(move.to());
            stock
                .lift(
                    stock.product(move.product(), Set.of()),
                    move.columns(),
                    stock.place(move.from()))
                .forEach(lot -> stock.add(lot.movedTo(to)));
          }
        });
  }

  /**
   * Books whole lots to empty places or the side area, all or none. They are lifted in their order
   * and set down in the reverse, so that stacks can move together with their tops.
   */
  public Optional<Entry> relocate(Site site, String actor, List<Move> moves, String reference) {
    return move(
        site,
        actor,
        moves.get(0),
        reference,
        (change, stock) -> {
          Deque<Lot> lifted = new ArrayDeque<>();
          for (Move move : moves) {
            requireUnreserved(change, move.from());
            requireUnreserved(change, move.to());
            stock.fit().requireHolding(stock.place(move.from()), move.columns());
            stock.fit().requireHolding(stock.place(move.to()), 0);
            stock
                .lift(move.product(), move.columns(), stock.place(move.from()))
                .forEach(lot -> lifted.push(lot.movedTo(stock.place(move.to()))));
          }
          lifted.forEach(stock::add);
        });
  }

  private Optional<Entry> move(
      Site site,
      String actor,
      Move first,
      @Nullable String reference,
      BiConsumer<Change, WorkingStock> work) {
    return bookings.book(
        site,
        actor,
        Bookings.MOVE,
        (change, stock) -> {
          Map<DetailName, String> places =
              new TreeMap<>(Comparator.comparing(DetailName::spelling));
          places.put(Detail.FROM, stock.name(stock.place(first.from())));
          places.put(Detail.TO, stock.name(stock.place(first.to())));
          Bookings.Line line =
              new Bookings.Line(stock.product(first.product(), Set.of()), places, first.columns());
          if (bookings.repeated(change, reference, line).isEmpty()) {
            work.accept(change, stock);
          }
        });
  }

  /** Housekeeping is a proposal and no fact, so it yields to a plan that was released after it. */
  private static void requireUnreserved(Change change, String place) {
    List<String> beneath = List.of(place.split("\\+"));
    for (Reservation held : Reservation.in(change)) {
      if (!held.rest().inSideArea() && beneath.contains(held.stack())) {
        throw new ConflictException(
            StackRefusal.STACK_RESERVED.message(held.stack(), held.product(), held.date()));
      }
    }
  }

  /** A count of all batches together. */
  public Optional<Entry> count(
      Site site,
      String actor,
      String where,
      String typed,
      int columns,
      @Nullable String reference) {
    return count(site, actor, where, new Demand(typed, columns), reference);
  }

  /**
   * Sets what one place holds. It is accepted whenever it describes a possible warehouse, and is in
   * the journal even if it finds no difference.
   */
  public Optional<Entry> count(
      Site site, String actor, String where, Demand found, @Nullable String reference) {
    String typed = found.product();
    int columns = found.columns();
    Bookings.requireColumns(columns, 0);
    if (typed.isBlank()) {
      throw new BadInputException(StackRefusal.COUNT_WITHOUT_PRODUCT.message());
    }
    return bookings.book(
        site,
        actor,
        Bookings.COUNT,
        (change, stock) -> {
          Place place = stock.place(where);
          String product =
              stock.product(
                  typed, Reservation.in(change).stream().map(Reservation::product).toList());
          Demand counted =
              new Demand(
                  product,
                  columns,
                  lists.batch(change.site(), stock.stock(), product, found.batch()));
          Bookings.Line line = Bookings.Line.at(stock.name(place), counted);
          if (bookings.repeated(change, reference, line).isEmpty()) {
            stock.count(place, counted, change.today());
          }
          stock
              .impossibility()
              .ifPresent(
                  reason -> {
                    throw new BadInputException(reason);
                  });
        });
  }
}
