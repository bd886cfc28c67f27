package io.stackyard.stacks.book;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingInt;
import static java.util.stream.Collectors.toSet;

import io.stackyard.message.Message;
import io.stackyard.message.Phrase;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.FlowRefusal;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.StackRefusal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Decides the inverse of a booking, which must be as possible as any other, and frees nothing. */
final class Undoing {
  private final Book book;
  private final Floor floor;
  private final Command.Undo undo;
  private final Event.Booking booking;
  private final Draft draft;

  Undoing(Book book, Floor floor, Command.Undo undo) {
    this.book = book;
    this.floor = floor;
    this.undo = undo;
    booking = undo.booking();
    draft = new Draft(book, floor, book.handling(floor));
  }

  Event.Reversal decide() {
    Map<Location, Integer> gained =
        booking.postings().stream()
            .collect(groupingBy(Posting::place, TreeMap::new, summingInt(Posting::columns)));
    try {
      gained.keySet().forEach(floor::place);
      requireNotCountedSince(gained.keySet());
      requireNotCorrected();
      for (Posting posting : Pile.reversed(booking.postings())) {
        if (posting.columns() > 0) {
          takeBack(posting);
        } else {
          putBack(posting);
        }
      }
      booking
          .postings()
          .forEach(each -> PalletTrail.requireOnce(book, draft.piles(), each.pallet()));
      gained.forEach(
          (place, columns) -> {
            if (columns > 0 && !(booking instanceof Event.Count)) {
              draft.requireNoTopOn(place);
            }
            Fit.impossibility(floor.layout(), draft.piles(), place).ifPresent(Undoing::refuse);
          });
    } catch (RefusedException impossible) {
      throw RefusedException.conflict(
          StackRefusal.LATER_BOOKINGS.message(undo.entry(), impossible.why()));
    }
    return booking instanceof Event.PutAway load && book.plans().of(load.date()).isPresent()
        ? returnedToPlan(load)
        : reversal(0, List.of());
  }

  private Event.Reversal reversal(int reopened, List<Demand> shifts) {
    return new Event.Reversal(
        Collections.max(List.of(undo.at(), booking.at())),
        undo.entry(),
        booking,
        draft.postings(),
        reopened,
        shifts);
  }

  /** A count says what was there, and has corrected any slip before it. */
  private void requireNotCountedSince(Set<Location> places) {
    Set<String> products = booking.postings().stream().map(Posting::product).collect(toSet());
    for (Recorded later : Recorded.standing(floor.past().touching(places, undo.entry()))) {
      if (later.event() instanceof Event.Renamed renamed) {
        refuse(StackRefusal.RENAMED_SINCE.message(renamed.from(), renamed.to()));
      } else if (later.event() instanceof Event.Counted count
          && !count.at().isBefore(booking.at())) {
        count.differences().stream()
            .filter(
                difference ->
                    places.contains(difference.place()) && products.contains(difference.product()))
            .findFirst()
            .ifPresent(
                difference -> refuse(StackRefusal.COUNTED_SINCE.message(difference.place())));
      }
    }
  }

  /** Columns that have come back already must not come back twice. */
  private void requireNotCorrected() {
    if (booking instanceof Event.Shipment) {
      Recorded.standing(floor.past().mentioning(Mention.CORRECTED.of(Long.toString(undo.entry()))))
          .forEach(correction -> refuse(FlowRefusal.CORRECTED_SINCE.message(correction.entry())));
      Returning.requireNotReturned(
          floor, booking.delivery(), booking.carried().stream().map(Posting::parcel).toList());
    }
  }

  private void takeBack(Posting came) {
    Location place = came.place();
    Parcel parcel = came.parcel();
    Pile pile = draft.piles().at(place);
    if (parcel.hasCode() && pile.columns(parcel::hasCodeOf) == 0) {
      PalletTrail.require(book, floor, new Wanted("", 1, "", came.pallet()), place);
    }
    Predicate<Parcel> uncoded = other -> parcel.isLike(other) && parcel.hasCodeOf(other);
    // An export may have given the columns their codes since.
    Predicate<Parcel> like =
        parcel.hasCode() || pile.columns(uncoded) >= came.columns() || booking instanceof Event.Move
            ? uncoded
            : parcel::isLike;
    int there = pile.columns(like);
    if (there < came.columns()) {
      refuse(
          StackRefusal.TOO_FEW_COLUMNS.message(
              place, there, parcel.goods().label(), came.columns()));
    }
    // The very columns if they can still be told by their age, and else the like.
    Predicate<Parcel> same =
        other -> like.test(other) && Layer.OLDEST_FIRST.compare(parcel.layer(), other.layer()) == 0;
    List<Posting> taken =
        pile.taking(place, pile.columns(same) >= came.columns() ? same : like, came.columns());
    taken.forEach(posting -> draft.post(posting.counted(came.counted())));
    List<Parcel> inFront =
        place.isSide()
            ? List.of()
            : draft
                .piles()
                .at(place)
                .between(taken.get(taken.size() - 1).depth(), Integer.MAX_VALUE);
    // What a count has found goes back to being missed, and is doubted wherever it turns up.
    if (!came.counted()
        && (book.holds().isHeldInPlace(place, parcel)
            || inFront.stream()
                .anyMatch(other -> book.holds().isHeld(place, other) && !parcel.isLike(other)))) {
      refuse(StackRefusal.ON_HOLD.message(place));
    }
  }

  /** Columns that never left stand where they stood, even in a stack that is blocked by now. */
  private void putBack(Posting left) {
    Location place = left.place();
    Pile pile = draft.piles().at(place);
    if (!place.isSide()
        && !pile.products().isEmpty()
        && !pile.products().contains(left.product())) {
      refuse(StackRefusal.OTHER_PRODUCT.message(place, Phrase.BOTH.of(pile.products())));
    }
    if (!place.isSide() && left.depth() == 0 && !left.counted() && !floor.handling().mixBatches()) {
      for (String stack : place.stacks()) {
        if (draft
                .piles()
                .at(Location.ground(stack))
                .columns(
                    other ->
                        other.product().equals(left.product())
                            && !other.goods().equals(left.parcel().goods()))
            > 0) {
          refuse(StackRefusal.BATCH_CHANGED.message(stack));
        }
      }
    }
    draft.post(
        Posting.of(
                place, Math.min(left.depth(), pile.columns()), book.batches().dated(left.parcel()))
            .counted(left.counted()));
  }

  /** The columns are to be put away again, as far as the list asks for them. */
  private Event.Reversal returnedToPlan(Event.PutAway load) {
    Event.Share share = load.share();
    Worklist list = new Worklist(book, floor, load.date(), share.goods().product());
    Goods goods =
        list.handling()
            .goods(share.goods().product(), load.carried().get(0).layer().batch().code());
    Tally done = floor.lists().putAway(load.date());
    int more = list.left(goods, done.plus(load, -1)) - list.left(goods, done);
    boolean reopens =
        more == load.line().columns()
            && share.columns() == more
            && book.plans()
                .holding(share.stack())
                .filter(
                    other ->
                        !other.date().equals(load.date())
                            || !goods.product().equals(other.owners().get(share.stack())))
                .isEmpty()
            && book
                .plans()
                .of(load.date())
                .orElseThrow()
                .sequences()
                .getOrDefault(goods.product(), List.of())
                .stream()
                .anyMatch(
                    each ->
                        each.stack().equals(share.stack())
                            && each.goods().equals(share.goods())
                            && each.done() >= more);
    return reopens
        ? reversal(more, List.of())
        : reversal(0, List.of(new Demand(goods.product(), more, Batch.of(goods.batch()))));
  }

  private static void refuse(Message why) {
    throw RefusedException.conflict(why);
  }
}
