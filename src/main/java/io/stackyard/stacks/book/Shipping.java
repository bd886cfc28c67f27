package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Picks;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.model.Stock;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;

/** Decides a shipment. Held and expired stock stays. */
final class Shipping {
  private Shipping() {}

  static Event.Shipment decide(Book book, Floor floor, Command.Ship shipment) {
    String product = shipment.product();
    Location from = shipment.from();
    LocalDate day = floor.dayOf(shipment.at());
    Draft draft = new Draft(book, floor, book.handling(floor));
    int columns = shipment.columns();
    // A shipment that is booked late takes nothing more where a count has missed it meanwhile.
    for (Posting missed :
        book.counts()
            .after(
                floor,
                shipment.at(),
                product,
                each -> each.columns() < 0 && (from == null || from.equals(each.place())))) {
      Parcel parcel = book.batches().dated(missed.parcel());
      if (columns > 0
          && !book.holds().isHeld(missed.place(), parcel)
          && !parcel.batch().expiredOn(day)) {
        columns -=
            draft
                .takeMissed(
                    Posting.of(missed.place(), 0, parcel), Math.min(columns, parcel.columns()))
                .columns();
      }
    }
    Stock stock = draft.fit(product).stock();
    Predicate<Place> reached = place -> from == null || floor.place(from).equals(place);
    List<Picks.Pick> picks = new Picks(stock, day).take(product, columns, reached);
    requireEnough(
        from == null ? StackRefusal.THE_STOCK.message() : from,
        new Demand(product, columns),
        picks,
        stock.lots(product).stream().filter(lot -> reached.test(lot.place())).toList());
    picks.forEach(draft::take);
    return new Event.Shipment(shipment.at(), shipment.line(), draft.postings());
  }

  /**
   * @param there all lots that were looked at, free or not
   */
  static void requireEnough(Object where, Demand wanted, List<Picks.Pick> picks, List<Lot> there) {
    int free = picks.stream().mapToInt(Picks.Pick::columns).sum();
    int all = there.stream().mapToInt(Lot::columns).sum();
    if (free < wanted.columns()) {
      throw RefusedException.conflict(
          free == all
              ? StackRefusal.TOO_FEW_COLUMNS.message(where, all, wanted.product(), wanted.columns())
              : StackRefusal.TOO_FEW_FREE_COLUMNS.message(
                  where, free, wanted.product(), wanted.columns(), all - free));
    }
  }
}
