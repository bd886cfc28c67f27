package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Picks;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Stock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;

/** Takes columns out of a draft in pick order. Held and expired stock stays. */
record Taking(Draft draft, Floor floor, LocalDate day) {
  /** Up to the wanted columns, from the places that pass. What has been staged goes first. */
  List<Posting> due(Wanted wanted, Predicate<Location> reached) {
    int before = draft.size();
    Stock stock = draft.fit(wanted.product()).stock();
    long most =
        wanted.batch().isEmpty() && draft.piles().at(Location.SORTATION).parcels().isEmpty()
            ? wanted.columns()
            : Long.MAX_VALUE;
    List<Picks.Pick> order =
        new ArrayList<>(
            new Picks(stock, day)
                .take(wanted.product(), most, each -> reached.test(floor.layout().location(each))));
    order.sort(Comparator.comparing(pick -> !pick.from().place().equals(Place.SORTATION)));
    // A lot may have several turns, each of which reaches further back.
    IdentityHashMap<Lot, Integer> passed = new IdentityHashMap<>();
    int left = wanted.columns();
    for (int i = 0; i < order.size() && left > 0; i++) {
      Picks.Pick pick = order.get(i);
      Location place = floor.layout().location(pick.from().place());
      if (wanted.batch().isEmpty()) {
        int columns = draft.topOn(place).isEmpty() ? Math.min(left, pick.columns()) : 0;
        draft.take(place, parcel -> Draft.isOf(pick.from(), parcel), columns);
        left -= columns;
      } else {
        int reach = passed.merge(pick.from(), pick.columns(), Integer::sum);
        left -= ofBatch(wanted, pick.from().front(reach).withColumns(pick.columns()), left);
      }
    }
    return draft.since(before);
  }

  /** A batch is dug out from behind others, but never the last column from beneath a top. */
  private int ofBatch(Wanted wanted, Lot turn, int most) {
    Location place = floor.layout().location(turn.place());
    int there =
        turn.layers().stream()
            .filter(layer -> Batch.same(layer.batch().code(), wanted.batch()))
            .mapToInt(Layer::columns)
            .sum();
    int columns = Math.min(most, there);
    if (draft.topOn(place).isPresent()) {
      columns =
          Math.min(
              columns,
              draft.piles().at(place).columns(parcel -> parcel.product().equals(wanted.product()))
                  - 1);
    }
    draft.take(place, parcel -> wanted.means(parcel) && Draft.isOf(turn, parcel), columns);
    return columns;
  }
}
