package io.stackyard.stacks.book;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Pallets;
import io.stackyard.stacks.model.StackRefusal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;

/** The refusal of an export of unknown age that shows places as they were before some bookings. */
public final class StaleExport extends RefusedException {
  private static final long serialVersionUID = 1;
  private static final int PLACES_NAMED = 8;

  private record Unit(Goods goods, String pallet) {
    static Unit of(Parcel parcel) {
      return new Unit(parcel.goods(), Pallets.key(parcel.pallet()));
    }
  }

  private final transient SortedSet<Long> entries;

  private StaleExport(SortedSet<Long> entries, SortedSet<Location> places) {
    super(StackRefusal.EXPORT_BEHIND_BOOKINGS.message(some(places), some(entries)), false);
    this.entries = entries;
  }

  /** Of the bookings that it would undo. */
  public SortedSet<Long> entries() {
    return entries;
  }

  private static String some(Collection<?> all) {
    return all.stream()
        .limit(PLACES_NAMED)
        .map(Object::toString)
        .collect(joining(", ", "", all.size() > PLACES_NAMED ? ", …" : ""));
  }

  /**
   * Walks back through the bookings of each place that the export shows otherwise than the book.
   *
   * @param bookings gives those since the last count, the oldest first
   */
  static void refuse(
      Map<Location, List<Sighting>> export, Piles book, Supplier<List<Recorded>> bookings) {
    Map<Location, Map<Unit, Integer>> differing = new HashMap<>();
    export.forEach(
        (place, rows) -> {
          Map<Unit, Integer> held = new HashMap<>();
          book.at(place)
              .parcels()
              .forEach(parcel -> held.merge(Unit.of(parcel), parcel.columns(), Integer::sum));
          if (!shows(rows, held)) {
            differing.put(place, held);
          }
        });
    List<Recorded> earlier = differing.isEmpty() ? List.of() : bookings.get();
    Map<Location, List<Long>> passed = new HashMap<>();
    SortedSet<Long> entries = new TreeSet<>();
    SortedSet<Location> places = new TreeSet<>();
    for (int i = earlier.size() - 1; i >= 0; i--) {
      long entry = earlier.get(i).entry();
      earlier.get(i).event().postings().stream()
          .collect(groupingBy(Posting::place))
          .forEach(
              (place, postings) -> {
                Map<Unit, Integer> held = differing.get(place);
                if (held != null && !places.contains(place)) {
                  postings.forEach(
                      posting ->
                          held.merge(Unit.of(posting.parcel()), -posting.columns(), Integer::sum));
                  List<Long> ofPlace = passed.computeIfAbsent(place, unseen -> new ArrayList<>());
                  ofPlace.add(entry);
                  if (shows(export.getOrDefault(place, List.of()), held)) {
                    places.add(place);
                    entries.addAll(ofPlace);
                  }
                }
              });
    }
    if (!places.isEmpty()) {
      throw new StaleExport(entries, places);
    }
  }

  /** Batches count only where both name them all, and a pallet where no row can be it. */
  private static boolean shows(List<Sighting> rows, Map<Unit, Integer> held) {
    Set<String> named = rows.stream().map(row -> Pallets.key(row.pallet())).collect(toSet());
    long absent =
        held.entrySet().stream()
            .filter(
                each ->
                    each.getValue() > 0
                        && !each.getKey().pallet.isEmpty()
                        && !named.contains(each.getKey().pallet))
            .count();
    if (absent
        > rows.stream()
            .filter(row -> row.pallet().isEmpty())
            .mapToInt(row -> row.layer().columns())
            .sum()) {
      return false;
    }
    boolean byBatch =
        rows.stream().allMatch(row -> row.layer().batch().named())
            && held.entrySet().stream()
                .allMatch(each -> each.getValue() == 0 || !each.getKey().goods.batch().isEmpty());
    Function<Goods, Goods> compared = goods -> byBatch ? goods : Goods.of(goods.product());
    Map<Goods, Integer> surplus = new HashMap<>();
    held.forEach(
        (unit, columns) -> surplus.merge(compared.apply(unit.goods), columns, Integer::sum));
    rows.forEach(
        row ->
            surplus.merge(
                compared.apply(row.parcel().goods()), -row.layer().columns(), Integer::sum));
    return surplus.values().stream().allMatch(columns -> columns == 0);
  }
}
