package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Pair;
import io.stackyard.stacks.model.Pallets;
import io.stackyard.stacks.model.Stock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pcollections.HashTreePMap;
import org.pcollections.HashTreePSet;
import org.pcollections.PMap;
import org.pcollections.PSet;
import org.pcollections.TreePMap;

/**
 * The pile of every place that holds anything.
 *
 * @param byPallet by {@link Pallets#key}. Only halfway through an event has a pallet two places.
 * @param lastSequence the highest that any columns have had
 */
public record Piles(
    PMap<Location, Pile> byPlace,
    PMap<String, PSet<Location>> byProduct,
    PMap<String, PSet<Location>> byPallet,
    int lastSequence) {
  static final Piles NONE =
      new Piles(TreePMap.<Location, Pile>empty(), HashTreePMap.empty(), HashTreePMap.empty(), 0);

  public Pile at(Location place) {
    return byPlace.getOrDefault(place, Pile.EMPTY);
  }

  public Set<Location> of(String product) {
    return byProduct.getOrDefault(product, HashTreePSet.empty());
  }

  private Set<Location> ofPallet(String pallet) {
    return byPallet.getOrDefault(Pallets.key(pallet), HashTreePSet.empty());
  }

  /** Where a pallet stands, as the posting that would take it out. */
  public Optional<Posting> find(String pallet) {
    return standing(pallet).findFirst();
  }

  boolean hasTwice(String pallet) {
    return standing(pallet).count() > 1;
  }

  private Stream<Posting> standing(String pallet) {
    return ofPallet(pallet).stream()
        .flatMap(
            place ->
                at(place)
                    .taking(place, parcel -> Pallets.same(parcel.pallet(), pallet), 2)
                    .stream());
  }

  boolean holds(String product, String batch) {
    return of(product).stream()
        .flatMap(place -> at(place).parcels().stream())
        .anyMatch(
            parcel -> parcel.product().equals(product) && Batch.same(parcel.batch().code(), batch));
  }

  int columns(Wanted wanted) {
    return of(wanted.product()).stream().mapToInt(place -> at(place).columns(wanted::means)).sum();
  }

  Piles plus(Posting posting) {
    return with(posting.place(), at(posting.place()).plus(posting));
  }

  Piles with(Location place, Pile pile) {
    int last =
        pile.parcels().stream()
            .mapToInt(parcel -> parcel.layer().sequence())
            .reduce(lastSequence, Math::max);
    return new Piles(
        pile.parcels().isEmpty() ? byPlace.minus(place) : byPlace.plus(place, pile),
        indexed(byProduct, place, at(place).products(), pile.products(), Function.identity()),
        indexed(byPallet, place, at(place).pallets(), pile.pallets(), Pallets::key),
        last);
  }

  private static PMap<String, PSet<Location>> indexed(
      PMap<String, PSet<Location>> old,
      Location place,
      List<String> before,
      List<String> after,
      Function<String, String> key) {
    PMap<String, PSet<Location>> index = old;
    Set<String> kept = new HashSet<>(after);
    for (String name : before) {
      if (!kept.remove(name) && !after.contains(name)) {
        PSet<Location> others =
            index.getOrDefault(key.apply(name), HashTreePSet.empty()).minus(place);
        index =
            others.isEmpty() ? index.minus(key.apply(name)) : index.plus(key.apply(name), others);
      }
    }
    for (String added : kept) {
      index =
          index.plus(
              key.apply(added),
              index.getOrDefault(key.apply(added), HashTreePSet.empty()).plus(place));
    }
    return index;
  }

  Piles numberedUpTo(int sequence) {
    return new Piles(byPlace, byProduct, byPallet, Math.max(sequence, lastSequence));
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
