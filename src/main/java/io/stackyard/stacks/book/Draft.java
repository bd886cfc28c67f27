package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Picks;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.StackRefusal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stock while one command is being decided, with the postings that have led there. */
final class Draft {
  private final Book book;
  private final Floor floor;
  private final Handling handling;
  private final List<Posting> postings = new ArrayList<>();
  private Piles piles;

  Draft(Book book, Floor floor, Handling handling) {
    this.book = book;
    this.floor = floor;
    this.handling = handling;
    piles = book.piles();
  }

  Piles piles() {
    return piles;
  }

  List<Posting> postings() {
    return List.copyOf(postings);
  }

  int size() {
    return postings.size();
  }

  List<Posting> since(int size) {
    return List.copyOf(postings.subList(size, postings.size()));
  }

  /** The rules for a product in these places, on the stock as it is by now. */
  Fit fit(String product, Location... places) {
    List<String> stacks = Stream.of(places).flatMap(place -> place.stacks().stream()).toList();
    return new Fit(
        floor.warehouse(), piles.excerpt(floor.layout(), handling, product, stacks), product);
  }

  void post(Posting posting) {
    piles = piles.plus(posting);
    postings.add(posting);
  }

  /** Sets columns down at the front. In a stack, more of the same batch takes that batch's age. */
  void setDown(Location place, Parcel parcel) {
    Pile pile = piles.at(place);
    Layer aged =
        pile.frontmost(any -> !place.isSide())
            .filter(
                front ->
                    front.isLike(parcel)
                        && Layer.OLDEST_FIRST.compare(front.layer(), parcel.layer()) < 0)
            .map(front -> parcel.layer().agedAs(front.layer()))
            .orElse(parcel.layer());
    post(Posting.of(place, pile.columns(), parcel.with(aged)));
  }

  /** Takes up to so many of the wanted columns from the front, and gives them in that order. */
  List<Parcel> take(Location place, Predicate<Parcel> wanted, int columns) {
    List<Posting> taken = piles.at(place).taking(place, wanted, columns);
    taken.forEach(this::post);
    return taken.stream().map(Posting::parcel).toList();
  }

  /** As a driver does, so that a stack that bears a top waits for it. */
  List<Parcel> take(Picks.Pick pick) {
    Lot lot = pick.from();
    Location place = floor.layout().location(lot.place());
    requireNoTopOn(place);
    return take(place, parcel -> isOf(lot, parcel), pick.columns());
  }

  /** Beside the stacks, each layer is a lot of its own. */
  static boolean isOf(Lot lot, Parcel parcel) {
    return parcel.product().equals(lot.product())
        && (!lot.place().isSide()
            || parcel.layer().withColumns(lot.columns()).equals(lot.layers().get(0)));
  }

  /** Takes back up to so many columns that a later count found, and tells where they stood. */
  List<Posting> explain(Posting found, int columns) {
    List<Posting> taken =
        piles
            .at(found.place())
            .taking(
                found.place(),
                other -> found.parcel().isLike(other) && found.parcel().hasCodeOf(other),
                Math.min(columns, found.columns()));
    taken.forEach(posting -> post(posting.counted(true)));
    return taken;
  }

  /** Takes columns that a later count missed: it gives them back, and then books them out. */
  Parcel takeMissed(Posting missed, int columns) {
    Posting gone =
        Posting.of(
            missed.place(),
            piles.at(missed.place()).columns(),
            missed.parcel().withColumns(-columns));
    post(gone.inverse().counted(true));
    post(gone);
    return gone.parcel();
  }

  Optional<Place> topOn(Location place) {
    Place at = floor.place(place);
    return (at.isGround() ? floor.layout().topsOn(at.first()) : List.<Place>of())
        .stream().filter(top -> piles.at(floor.layout().location(top)).columns() > 0).findFirst();
  }

  void requireNoTopOn(Location place) {
    topOn(place)
        .ifPresent(
            top -> {
              throw RefusedException.conflict(
                  StackRefusal.BEARS_A_TOP.message(place, floor.layout().name(top)));
            });
  }

  /** Columns may leave from beneath a top, so long as it keeps a base. */
  void requireBaseIn(Location place) {
    if (Fit.impossibility(floor.layout(), piles, place).isPresent()) {
      requireNoTopOn(place);
    }
  }

  /** Sets columns down where they must fit without a top. */
  void setDownIfItFits(Location to, Parcel parcel) {
    Fit fit = fit(parcel.product(), to);
    fit.requireRoom(
        floor.place(to), handling.goods(parcel.product(), parcel.batch().code()), parcel.columns());
    setDown(to, parcel);
  }

  /**
   * Columns that are booked out late take nothing more where a count has missed them meanwhile.
   *
   * @return those that are so explained
   */
  int takeMissed(
      Instant at, Wanted wanted, @Nullable Location from, BiPredicate<Location, Parcel> mayLeave) {
    int taken = 0;
    for (Posting missed :
        book.counts()
            .after(
                floor,
                at,
                wanted.product(),
                each -> each.columns() < 0 && (from == null || from.equals(each.place())))) {
      Parcel parcel = book.batches().dated(missed.parcel());
      if (taken < wanted.columns()
          && wanted.means(parcel)
          && mayLeave.test(missed.place(), parcel)
          && piles.find(parcel.pallet()).isEmpty()) {
        taken +=
            takeMissed(
                    Posting.of(missed.place(), 0, parcel),
                    Math.min(wanted.columns() - taken, parcel.columns()))
                .columns();
      }
    }
    return taken;
  }
}
