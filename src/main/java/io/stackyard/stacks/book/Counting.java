package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.StackRefusal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Decides a driver's count of one place. A difference is taken to be at the front. */
final class Counting {
  private final Book book;
  private final Floor floor;
  private final Command.Count count;
  private final Location place;
  private final Batch batch;
  private final Recount recount;
  private final List<Posting> differences = new ArrayList<>();
  private Pile pile;

  Counting(Book book, Floor floor, Command.Count count) {
    this.book = book;
    this.floor = floor;
    this.count = count;
    place = count.place();
    batch = book.batches().resolve(count.product(), Batch.of(count.batch()), floor);
    recount = new Recount(book, floor, count.at());
    pile = recount.then().at(place);
  }

  List<Event> decide() {
    floor.place(place);
    if (recount.isOutranked(place)) {
      throw RefusedException.conflict(StackRefusal.COUNTED_SINCE.message(place));
    }
    if (!place.isSide() && !pile.products().contains(count.product())) {
      pile.taking(place, any -> true, pile.columns()).forEach(this::post);
    }
    if (batch.named()) {
      nameTheUnknown();
    }
    pile.taking(place, this::isCounted, pile.columns(this::isCounted) - count.columns())
        .forEach(this::post);
    Doubts doubts = new Doubts(book, floor, recount.then(), differences);
    Optional<HoldOrder.Doubt> doubt = addSurplus(doubts);
    recount.found(place, pile);
    Event.Count event =
        new Event.Count(count.at(), count.line(), recount.settle(), List.copyOf(differences));
    recount.disputed().values().stream()
        .findFirst()
        .ifPresent(
            why -> {
              throw new RefusedException(why, !why.is(StackRefusal.BOOKED_SINCE));
            });
    doubt.ifPresent(why -> doubts.raise(recount.reachedFrom(place), count.product(), why));
    return doubts.with(event, book.apply(event).piles());
  }

  /** A label tells the batch of columns that had none. They are not there a second time. */
  private void nameTheUnknown() {
    Predicate<Parcel> unknown =
        parcel -> parcel.product().equals(count.product()) && parcel.batch().equals(Batch.NONE);
    for (Posting taken : pile.taking(place, unknown, surplus())) {
      Parcel parcel = taken.parcel();
      pile =
          pile.plus(taken)
              .plus(Posting.of(place, taken.depth(), parcel.with(parcel.layer().withBatch(batch))));
    }
  }

  private boolean isCounted(Parcel parcel) {
    return parcel.product().equals(count.product())
        && (!batch.named() || Batch.same(parcel.batch().code(), batch.code()));
  }

  /**
   * First come the columns that earlier counts missed here. Others are like those at the front,
   * unless they may be ones that are missed elsewhere.
   */
  private Optional<HoldOrder.Doubt> addSurplus(Doubts doubts) {
    List<Parcel> found = new ArrayList<>();
    for (Parcel missed : Doubts.missedEarlier(book, pile, place, count.product())) {
      if (isCounted(missed) && surplus() > 0 && !pile.pallets().contains(missed.pallet())) {
        found.add(missed.withColumns(Math.min(surplus(), missed.columns())));
        post(Posting.of(place, pile.columns(), found.get(found.size() - 1)));
      }
    }
    if (surplus() > 0) {
      LocalDate received =
          recount
              .then()
              .excerpt(floor.layout(), floor.handling(), count.product(), List.of())
              .newestAfter(count.product(), floor.today())
              .orElse(floor.dayOf(count.at()));
      Parcel unknown =
          new Parcel(
              count.product(),
              new Layer(batch, surplus(), received, book.piles().lastSequence() + 1, false));
      Parcel more =
          pile.frontmost(this::isCounted)
              .map(front -> front.coded("").withColumns(surplus()))
              .filter(
                  front ->
                      batch.named()
                          || doubts.isRestricted(place, front)
                          || (about(doubts, unknown).isEmpty()
                              && !doubts.missesABatch(count.product())))
              .orElse(unknown);
      int depth =
          pile.taking(place, this::isCounted, 1).stream()
              .filter(front -> batch.named())
              .mapToInt(front -> front.depth() + 1)
              .findFirst()
              .orElse(pile.columns());
      found.add(more);
      post(Posting.of(place, depth, more));
    }
    return found.stream()
        .flatMap(parcel -> about(doubts, parcel).stream())
        .reduce(HoldOrder.Doubt::and);
  }

  private Optional<HoldOrder.Doubt> about(Doubts doubts, Parcel parcel) {
    return doubts.about(new Doubts.Find(place, parcel, batch, false));
  }

  private int surplus() {
    return count.columns() - pile.columns(this::isCounted);
  }

  private void post(Posting posting) {
    pile = pile.plus(posting);
    differences.add(posting.counted(true));
  }
}
