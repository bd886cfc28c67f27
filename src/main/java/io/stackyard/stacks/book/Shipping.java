package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Delivery;
import io.stackyard.stacks.model.FlowRefusal;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.StackRefusal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides a shipment. Held and expired stock stays, and any other pick is a fact. */
final class Shipping {
  private final Book book;
  private final Floor floor;
  private final Command.Ship shipment;
  private final LocalDate day;
  private final Draft draft;

  Shipping(Book book, Floor floor, Command.Ship shipment) {
    this.book = book;
    this.floor = floor;
    this.shipment = shipment;
    day = floor.dayOf(shipment.at());
    draft = new Draft(book, floor, book.handling(floor));
  }

  Event.Shipment decide() {
    DeliveryList listed = floor.lists().deliveries();
    Optional<Delivery> delivery =
        shipment.delivery().isEmpty()
            ? Optional.empty()
            : listed.find(shipment.delivery(), day, book.dispatch());
    if (delivery.isEmpty() && !shipment.delivery().isEmpty() && !listed.isEmpty()) {
      throw RefusedException.badInput(listed.unknown(shipment.delivery(), floor.today()));
    }
    Wanted wanted = book.counts().withProduct(book.piles(), shipment.wanted());
    List<PickLists.Picking> lines =
        delivery
            .map(each -> PickLists.of(book, floor, each, wanted.product()::equals))
            .orElse(List.of());
    int columns =
        wanted.columns() - draft.takeMissed(shipment.at(), wanted, shipment.from(), this::mayLeave);
    if (columns > 0 && wanted.pallet().isEmpty()) {
      take(wanted, follow(wanted, columns, lines));
    } else if (columns > 0) {
      takePallet(wanted);
    }
    return new Event.Shipment(
        shipment.at(),
        wanted
            .line(shipment.from(), null, delivery.map(Delivery::code).orElse(shipment.delivery()))
            .forLoad(delivery.map(each -> book.dispatch().load(each, listed)).orElse(null)),
        draft.postings(),
        delivery.map(each -> deviation(each, wanted, lines)).orElse(null));
  }

  private boolean mayLeave(Location place, Parcel parcel) {
    return !book.holds().isHeld(place, parcel) && !parcel.batch().expiredOn(day);
  }

  private boolean reaches(Location place) {
    return shipment.from() == null || place.equals(shipment.from());
  }

  private void takePallet(Wanted wanted) {
    Posting there = PalletTrail.require(book, floor, wanted, shipment.from());
    if (!mayLeave(there.place(), there.parcel())) {
      throw RefusedException.conflict(
          FlowRefusal.PALLET_STAYS.message(there.pallet(), there.place()));
    }
    draft.post(there);
    draft.requireBaseIn(there.place());
  }

  /**
   * Takes what the delivery's pick list has, as far as the request allows, and tells what is left.
   */
  private int follow(Wanted wanted, int columns, List<PickLists.Picking> lines) {
    int left = columns;
    for (PickLists.Picking line : lines) {
      for (PickLists.Fetch fetch : line.picks()) {

        String batch = line.line().batch().named() ? fetch.batch() : wanted.batch();

        if (left > 0
            && reaches(fetch.place())
            && (wanted.batch().isEmpty() || Batch.same(wanted.batch(), fetch.batch()))) {
          Wanted here = new Wanted(wanted.product(), Math.min(left, fetch.columns()), batch, "");
          left += sum(new Taking(draft, floor, day).due(here, fetch.place()::equals));
        }
      }
    }
    return left;
  }

  private void take(Wanted wanted, int columns) {
    Location from = shipment.from();
    if (from != null) {
      floor.place(from);
    }
    int missing =
        columns
            + sum(
                new Taking(draft, floor, day)
                    .due(new Wanted(wanted.product(), columns, wanted.batch(), ""), this::reaches));
    if (missing > 0
        && from != null
        && book.piles().at(from).columns(parcel -> wanted.means(parcel) && mayLeave(from, parcel))
            >= wanted.columns()) {
      draft.requireNoTopOn(from);
    }
    requireEnough(
        from == null ? StackRefusal.THE_STOCK.message() : from,
        wanted,
        wanted.columns() - missing,
        from == null ? book.piles().columns(wanted) : book.piles().at(from).columns(wanted::means));
  }

  private static int sum(List<Posting> postings) {
    return postings.stream().mapToInt(Posting::columns).sum();
  }

  /** A delivery that has lapsed has no picks to depart from. */
  private @Nullable Deviation deviation(
      Delivery delivery, Wanted wanted, List<PickLists.Picking> lines) {
    if (delivery.lines().stream().noneMatch(line -> line.product().equals(wanted.product()))) {
      return Deviation.UNLISTED;
    } else if (lines.isEmpty()) {
      return null;
    } else if (wanted.columns() > lines.stream().mapToInt(PickLists.Picking::left).sum()) {
      return Deviation.OVERRUN;
    }
    Map<Location, Integer> listed = new HashMap<>();
    lines.forEach(
        line ->
            line.picks()
                .forEach(fetch -> listed.merge(fetch.place(), fetch.columns(), Integer::sum)));
    Deviation deviation = null;
    for (Posting taken : draft.postings().stream().filter(each -> !each.counted()).toList()) {
      if (lines.stream()
          .noneMatch(
              line ->
                  line.left() > 0
                      && new Wanted(wanted.product(), 0, line.line().batch().code(), "")
                          .means(taken.parcel()))) {
        return Deviation.OTHER_BATCH;
      } else if (listed.merge(taken.place(), taken.columns(), Integer::sum) < 0) {
        deviation = Deviation.OTHER_STACK;
      }
    }
    return deviation;
  }

  /**
   * @param all the columns that were looked at, free or not
   */
  static void requireEnough(Object where, Wanted wanted, int free, int all) {
    if (free < wanted.columns()) {
      throw RefusedException.conflict(
          free >= all
              ? StackRefusal.TOO_FEW_COLUMNS.message(where, all, wanted.label(), wanted.columns())
              : StackRefusal.TOO_FEW_FREE_COLUMNS.message(
                  where, free, wanted.label(), wanted.columns(), all - free));
    }
  }
}
