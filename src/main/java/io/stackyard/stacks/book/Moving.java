package io.stackyard.stacks.book;

import static java.util.Objects.requireNonNull;

import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Picks;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.model.Stock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** Decides a move. The columns keep their age, and a hold on their batch goes with them. */
final class Moving {
  private final Book book;
  private final Floor floor;
  private final Command.Move move;
  private final Draft draft;

  private Moving(Book book, Floor floor, Command.Move move) {
    this.book = book;
    this.floor = floor;
    this.move = move;
    draft = new Draft(book, floor, book.handling(floor));
  }

  static Event.Move decide(Book book, Floor floor, Command.Move move) {
    Moving moving = new Moving(book, floor, move);
    Deque<Runnable> settings = new ArrayDeque<>();
    for (Command.Leg leg : move.legs()) {
      if (move.proposed()) {
        moving.requireAsProposed(leg.from(), leg.columns());
        moving.requireAsProposed(leg.to(), 0);
      }
      List<Parcel> lifted = moving.lift(leg.from(), leg.columns() - moving.seenSince(leg));
      // They stand in their new place as they stood in the old.
      lifted.forEach(parcel -> settings.push(() -> moving.draft.setDownIfItFits(leg.to(), parcel)));
    }
    settings.forEach(Runnable::run);
    return new Event.Move(move.at(), move.line(), moving.draft.postings());
  }

  static Event.Move decide(Book book, Floor floor, Command.Fetch fetch) {
    Draft draft = new Draft(book, floor, book.handling(floor));
    Wanted wanted = book.counts().withProduct(book.piles(), fetch.wanted());
    Location from =
        wanted.pallet().isEmpty()
            ? requireNonNull(fetch.from())
            : PalletTrail.require(book, floor, wanted, fetch.from()).place();
    floor.place(from);
    Predicate<Parcel> free =
        parcel -> wanted.means(parcel) && !book.holds().isHeldInPlace(from, parcel);
    Pile pile = book.piles().at(from);
    Shipping.requireEnough(from, wanted, pile.columns(free), pile.columns(wanted::means));
    List<Parcel> lifted = draft.take(from, free, wanted.columns());
    draft.requireBaseIn(from);
    Pile.reversed(lifted).forEach(parcel -> draft.setDownIfItFits(fetch.to(), parcel));
    return new Event.Move(fetch.at(), fetch.line().of(wanted.product()), draft.postings());
  }

  /** To the ledger, a new name is a move of all that stands in and on the stack. */
  static Event.Renamed decide(Book book, Floor floor, Command.Rename rename) {
    List<Posting> postings = new ArrayList<>();
    book.piles()
        .byPlace()
        .forEach(
            (place, pile) -> {
              if (place.stacks().contains(rename.from())) {
                postings.addAll(pile.becoming(place, Pile.EMPTY));
                postings.addAll(
                    Pile.EMPTY.becoming(
                        place.renamed(name -> name.equals(rename.from()) ? rename.to() : name),
                        pile));
              }
            });
    return new Event.Renamed(floor.now(), rename.from(), rename.to(), postings);
  }

  /** A move that is booked late moves nothing again that a count has seen in its new place. */
  private int seenSince(Command.Leg leg) {
    List<Posting> missed =
        book.counts()
            .after(
                floor,
                move.at(),
                move.product(),
                each ->
                    each.columns() < 0
                        && each.place().equals(leg.from())
                        && !book.holds().isHeldInPlace(leg.from(), each.parcel()));
    int seen = 0;
    for (Posting gone : missed) {
      int left = Math.min(leg.columns() - seen, -gone.columns());
      for (Posting found :
          book.counts()
              .after(
                  floor,
                  move.at(),
                  move.product(),
                  each -> each.columns() > 0 && each.place().equals(leg.to()))) {
        if ((!found.layer().batch().named() || found.parcel().goods().equals(gone.parcel().goods()))
            && found.parcel().hasCodeOf(gone.parcel())) {
          for (Posting there : Pile.reversed(draft.explain(found, left))) {
            Parcel moved =
                draft.takeMissed(
                    Posting.of(gone.place(), 0, book.batches().dated(gone.parcel())),
                    -there.columns());
            draft.post(
                Posting.of(leg.to(), there.depth(), there.layer().held() ? there.parcel() : moved));
            left -= moved.columns();
            seen += moved.columns();
          }
        }
      }
    }
    return seen;
  }

  /** Gives the columns from the front to the back. In the side area, free ones go first. */
  private List<Parcel> lift(Location from, int columns) {
    Stock stock = draft.fit(move.product(), from).stock();
    Place place = floor.place(from);
    List<Lot> there =
        stock.lots(move.product()).stream()
            .filter(lot -> lot.place().equals(place))
            .sorted(Comparator.comparing(lot -> stock.held(lot) > 0))
            .toList();
    List<Picks.Pick> picks = new ArrayList<>();
    int left = columns;
    for (Lot lot : there) {
      int count =
          Math.min(
              left, lot.columns() - (stock.handling().holdsInPlace(lot) ? stock.held(lot) : 0));
      if (count > 0) {
        picks.add(new Picks.Pick(lot, count));
        left -= count;
      }
    }
    Shipping.requireEnough(
        from,
        new Wanted(move.product(), columns),
        columns - left,
        there.stream().mapToInt(Lot::columns).sum());
    List<Parcel> lifted = new ArrayList<>();
    picks.forEach(pick -> lifted.addAll(draft.take(pick)));
    return place.isSide() ? Pile.reversed(lifted) : lifted;
  }

  /**
   * Housekeeping is a proposal and no fact, so it yields to what was booked or released after it.
   */
  private void requireAsProposed(Location place, int columns) {
    if (place.isSide()) {
      return;
    }
    for (String stack : place.stacks()) {
      book.plans()
          .holding(stack)
          .ifPresent(
              plan -> {
                throw RefusedException.conflict(
                    StackRefusal.STACK_RESERVED.message(
                        stack, plan.owners().get(stack), plan.date()));
              });
    }
    Pile pile = draft.piles().at(place);
    if (pile.parcels().stream().anyMatch(parcel -> book.holds().isHeld(place, parcel))) {
      throw RefusedException.conflict(StackRefusal.ON_HOLD.message(place));
    } else if (pile.columns() != columns) {
      throw RefusedException.conflict(
          StackRefusal.MOVE_OUT_OF_TURN.message(place, pile.columns(), columns));
    }
  }
}
