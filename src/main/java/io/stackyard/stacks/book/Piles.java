package io.stackyard.stacks.book;

import static java.util.Objects.requireNonNull;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Pair;
import io.stackyard.stacks.model.Stock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.pcollections.HashTreePMap;
import org.pcollections.HashTreePSet;
import org.pcollections.PMap;
import org.pcollections.PSet;
import org.pcollections.TreePMap;

/**
 * The pile of every place that holds anything.
 *
 * @param lastSequence the highest that any columns have had
 */
public record Piles(
    PMap<Location, Pile> byPlace, PMap<String, PSet<Location>> byProduct, int lastSequence) {
  static final Piles NONE = new Piles(TreePMap.<Location, Pile>empty(), HashTreePMap.empty(), 0);

  public Pile at(Location place) {
    return byPlace.getOrDefault(place, Pile.EMPTY);
  }

  public Set<Location> of(String product) {
    return byProduct.getOrDefault(product, HashTreePSet.empty());
  }

  boolean holds(String product, String batch) {
    return of(product).stream()
        .flatMap(place -> at(place).parcels().stream())
        .anyMatch(
            parcel -> parcel.product().equals(product) && Batch.same(parcel.batch().code(), batch));
  }

  Piles plus(Posting posting) {
    return with(posting.place(), at(posting.place()).plus(posting));
  }

  Piles with(Location place, Pile pile) {
    PMap<String, PSet<Location>> index = byProduct;
    Set<String> before = Set.copyOf(at(place).products());
    Set<String> after = Set.copyOf(pile.products());
    for (String product : after) {
      if (!before.contains(product)) {
        index = index.plus(product, index.getOrDefault(product, HashTreePSet.empty()).plus(place));
      }
    }
    for (String product : before) {
      if (!after.contains(product)) {
        PSet<Location> others = requireNonNull(index.get(product)).minus(place);
        index = others.isEmpty() ? index.minus(product) : index.plus(product, others);
      }
    }
    int last =
        pile.parcels().stream()
            .mapToInt(parcel -> parcel.layer().sequence())
            .reduce(lastSequence, Math::max);
    return new Piles(
        after.isEmpty() ? byPlace.minus(place) : byPlace.plus(place, pile), index, last);
  }

  Piles numberedUpTo(int sequence) {
    return new Piles(byPlace, byProduct, Math.max(sequence, lastSequence));
  }

  /** A batch has one expiry date, wherever it stands. */
  Piles redated(String product, Batch batch) {
    Piles piles = this;
    for (Location place : batch.expires() == null ? Set.<Location>of() : of(product)) {
      List<Parcel> dated =
          at(place).parcels().stream()
              .map(
                  parcel ->
                      parcel.product().equals(product)
                              && Batch.same(parcel.batch().code(), batch.code())
                          ? parcel.with(
                              parcel
                                  .layer()
                                  .withBatch(new Batch(parcel.batch().code(), batch.expires())))
                          : parcel)
              .toList();
      piles = dated.equals(at(place).parcels()) ? piles : piles.with(place, Pile.of(dated));
    }
    return piles;
  }

  public List<Lot> lots(Layout layout) {
    return lots(layout, byPlace.keySet());
  }

  /**
   * The part of the stock that a rule about one product and some stacks can ask for: all of the
   * product, and whatever stands in, on and beside the stacks.
   */
  Stock excerpt(Layout layout, Handling handling, String product, Collection<String> stacks) {
    Set<Location> places = new TreeSet<>(of(product));
    for (String name : stacks) {
      int stack = layout.indexOf(name);
      if (stack >= 0) {
        places.add(Location.ground(name));
        for (Pair pair : layout.pairsAt(stack)) {
          String other = layout.stack(pair.other(stack)).name();
          places.add(Location.ground(other));
          places.add(Location.top(name, other));
        }
      }
    }
    return new Stock(
        lots(layout, places).stream()
            .filter(lot -> !lot.place().isSide() || lot.product().equals(product))
            .toList(),
        handling);
  }

  private List<Lot> lots(Layout layout, Collection<Location> places) {
    List<Lot> lots = new ArrayList<>();
    for (Location place : places) {
      layout.place(place).ifPresent(known -> at(place).lots(known).forEach(lots::add));
    }
    return lots;
  }
}
