package io.stackyard.stacks.simulation;

import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Mill;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Stock;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The outcome of picking a list.
 *
 * @param rest what is still to be picked, in the order of the list
 */
record Picking(Stock stock, long picked, List<Demand> rest) {
  /** Fills the sortation area. Columns that will be loaded directly stay, but count as due. */
  static Picking atNight(Mill mill, Stock stock, List<Demand> shipping) {
    Set<String> direct = mill.rules().directLoading();
    return of(
        stock,
        shipping,
        mill.rules().sortation(),
        place ->
            place.isSide() || !direct.contains(mill.layout().stack(place.first()).department()));
  }

  static Picking all(Stock stock, List<Demand> shipping) {
    return of(stock, shipping, Long.MAX_VALUE, place -> true);
  }

  private static Picking of(Stock stock, List<Demand> list, long room, Predicate<Place> reached) {
    // By identity, since two lots in the side area can be equal.
    IdentityHashMap<Lot, Integer> taken = new IdentityHashMap<>();
    List<Demand> rest = new ArrayList<>();
    long picked = 0;
    for (Demand line : list) {
      int due = line.columns();
      int left = line.columns();
      for (Lot lot : stock.pickOrder(line.product())) {
        int columns = Math.min(due, lot.columns());
        due -= columns;
        if (columns > 0 && reached.test(lot.place())) {
          int count = (int) Math.min(columns, room - picked);
          taken.put(lot, count);
          picked += count;
          left -= count;
        }
      }
      if (left > 0) {
        rest.add(new Demand(line.product(), left));
      }
    }
    List<Lot> lots = new ArrayList<>(stock.lots());
    lots.replaceAll(
        lot -> taken.containsKey(lot) ? lot.withColumns(lot.columns() - taken.get(lot)) : lot);
    return new Picking(new Stock(lots), picked, rest);
  }

  long left() {
    return rest.stream().mapToLong(Demand::columns).sum();
  }
}
