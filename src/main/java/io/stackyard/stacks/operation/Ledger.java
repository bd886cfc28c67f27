package io.stackyard.stacks.operation;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Edits;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Place;
import io.stackyard.store.Change;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Site;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Books shipments, moves and counts. A booking may carry the sender's reference: repeated with the
 * same one, it is booked once.
 */
@ApplicationScoped
public class Ledger {
  private static final int LONGEST_REFERENCE = 200;

  /** Columns from one place to another: a stack, a top such as {@code A+B}, or {@code side}. */
  public record Move(String product, String from, String to, int columns) implements Serializable {}

  @Inject Edits edits;
  @Inject Journal journal;

  /** Takes the oldest columns, or those of one place if it is named. */
  public Optional<Entry> ship(
      Site site,
      String actor,
      String product,
      int columns,
      @Nullable String from,
      @Nullable String reference) {
    requireColumns(columns, 1);
    return book(
        site,
        actor,
        "shipment",
        reference,
        (change, floor) -> floor.take(product, columns, from == null ? null : floor.place(from)));
  }

  /** Books the moves in their order, all or none. */
  public Optional<Entry> move(
      Site site, String actor, List<Move> moves, @Nullable String reference) {
    moves.forEach(move -> requireColumns(move.columns(), 1));
    return book(
        site,
        actor,
        "move",
        reference,
        (change, floor) -> moves.forEach(move -> move(change, floor, move)));
  }

  /**
   * Books whole lots to empty places or the side area, all or none. They are lifted in their order
   * and set down in the reverse, so that stacks can move together with their tops.
   */
  public Optional<Entry> relocate(Site site, String actor, List<Move> moves, String reference) {
    return book(
        site,
        actor,
        "move",
        reference,
        (change, floor) -> {
          Deque<Lot> lifted = new ArrayDeque<>();
          for (Move move : moves) {
            requireUnreserved(change, move.from());
            requireUnreserved(change, move.to());
            floor.requireHolding(floor.place(move.from()), move.columns());
            floor.requireHolding(floor.place(move.to()), 0);
            floor
                .take(move.product(), move.columns(), floor.place(move.from()))
                .forEach(lot -> lifted.push(lot.movedTo(floor.place(move.to()))));
          }
          lifted.forEach(floor::add);
        });
  }

  private static void move(Change change, WorkingStock floor, Move move) {
    Place to = floor.place(move.to());
    requireUnreserved(change, move.to());
    floor
        .take(move.product(), move.columns(), floor.place(move.from()))
        .forEach(lot -> floor.add(lot.movedTo(to)));
  }

  private static void requireUnreserved(Change change, String place) {
    List<String> beneath = List.of(place.split("\\+"));
    for (Reservation held : Reservation.in(change)) {
      if (beneath.contains(held.stack())) {
        throw new ConflictException(
            held.stack()
                + " is reserved for "
                + held.product()
                + " by the plan of "
                + held.date()
                + ".");
      }
    }
  }

  /** Sets what one place holds. It is accepted whenever it describes a possible warehouse. */
  public Optional<Entry> count(
      Site site,
      String actor,
      String place,
      String product,
      int columns,
      @Nullable String reference) {
    requireColumns(columns, 0);
    if (product.isBlank()) {
      throw new BadInputException("A count names its product.");
    }
    return book(
        site,
        actor,
        "count",
        reference,
        (change, floor) -> floor.count(floor.place(place), product, columns, change.today()));
  }

  private Optional<Entry> book(
      Site site,
      String actor,
      String action,
      @Nullable String reference,
      BiConsumer<Change, WorkingStock> booking) {

    return edits.edit(
        site,
        actor,
        action,
        (change, tables) -> {
          if (reference != null && !isNew(journal, change, reference)) {
            return tables;
          }
          WorkingStock floor = new WorkingStock(tables);
          booking.accept(change, floor);
          return tables.with(floor.table());
        });
  }

  /** Gives the change this reference, unless an earlier one of its kind had it. */
  static boolean isNew(Journal journal, Change change, String reference) {
    if (reference.length() > LONGEST_REFERENCE) {
      throw new BadInputException("A reference has at most " + LONGEST_REFERENCE + " characters.");
    }
    String request = change.action() + "/" + reference;
    if (journal.find(change.site(), request).isPresent()) {
      return false;
    }
    change.refer(request);
    return true;
  }

  static void requireColumns(int columns, int least) {
    if (columns < least || columns > Column.LARGEST_QUANTITY) {
      throw new BadInputException(
          "The columns must be from "
              + least
              + " to "
              + Column.LARGEST_QUANTITY
              + ", not "
              + columns
              + ".");
    }
  }
}
