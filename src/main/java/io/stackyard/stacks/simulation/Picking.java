package io.stackyard.stacks.simulation;

import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Mill;
import io.stackyard.stacks.model.Picks;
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
public record Picking(Stock stock, long picked, List<Demand> rest) {
  /** Fills the sortation area. Columns that will be loaded directly stay, but count as due. */
  static Picking atNight(Mill mill, Picks picks, List<Demand> shipping) {
    Set<String> direct = mill.rules().directLoading();
    return of(
        picks,
        shipping,
        mill.rules().sortation(),
        place ->
            place.isSide() || !direct.contains(mill.layout().stack(place.first()).department()));
  }

  public static Picking all(Picks picks, List<Demand> shipping) {
    return of(picks, shipping, Long.MAX_VALUE, place -> true);
  }

  private static Picking of(Picks picks, List<Demand> list, long room, Predicate<Place> reached) {
    // By identity, since two lots in the side area can be equal.
    IdentityHashMap<Lot, Integer> taken = new IdentityHashMap<>();
    List<Demand> rest = new ArrayList<>();
    long picked = 0;
    for (Demand line : list) {
      int due = line.columns();
      int left = line.columns();
      for (Lot lot : picks.order(line.product())) {
        int columns = Math.min(due, picks.free(lot));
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
    List<Lot> lots = new ArrayList<>(picks.stock().lots());
    lots.replaceAll(
        lot -> taken.containsKey(lot) ? lot.withColumns(lot.columns() - taken.get(lot)) : lot);
    return new Picking(picks.stock().with(lots), picked, rest);
  }

  long left() {
    return rest.stream().mapToLong(Demand::columns).sum();
  }
}
