package io.stackyard.stacks.book;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Pallets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Decides an import or an edit of the whole stock: a count of every place, at one moment. */
final class Stocktaking {
  private final Book book;
  private final Floor floor;
  private final Command.Stocktake stocktake;
  private final Set<Goods> stillExpired = new LinkedHashSet<>();

  Stocktaking(Book book, Floor floor, Command.Stocktake stocktake) {
    this.book = book;
    this.floor = floor;
    this.stocktake = stocktake;
  }

  /** Nothing, if a later stocktake has been booked already. */
  List<Event> decide() {
    Recount recount = new Recount(book, floor, stocktake.at());
    if (recount.isVoid()) {
      return List.of();
    }
    SortedMap<Location, List<Sighting>> export = byPlace(recount);
    if (stocktake.basis() == Command.Basis.UNDATED) {
      StaleExport.refuse(export, recount.then(), this::bookingsSinceLastCount);
    }
    Set<String> named =
        stocktake.rows().stream()
            .map(row -> Pallets.key(row.pallet()))
            .filter(key -> !key.isEmpty())
            .collect(toSet());
    SortedMap<Location, Matching> places = new TreeMap<>();
    export.forEach(
        (place, rows) ->
            places.put(
                place,
                new Matching(
                    book, floor.today(), stocktake, place, recount.then().at(place), rows, named)));
    places.forEach((place, matching) -> recount.found(place, matching.pile()));
    List<Posting> postings = recount.settle();
    Set<Location> disputed = recount.disputed().keySet();

    List<Posting> differences =
        places.values().stream()
            .flatMap(each -> each.differences().stream())
            .filter(each -> !isOpening())
            .toList();
    Event.Stocktake event =
        new Event.Stocktake(
            stocktake.at(),
            stocktake.basis(),
            postings,
            differences.stream()
                .filter(each -> !disputed.contains(each.place()))
                .sorted(Comparator.comparing(each -> each.columns() > 0))
                .toList(),
            List.copyOf(disputed),
            List.copyOf(stillExpired));
    Doubts doubts = doubts(recount, places, differences);
    Piles after = book.apply(event).piles();
    return Stream.of(List.of(event), doubts.holds(after), settledDoubts(after), endedPlans())
        .<Event>flatMap(List::stream)
        .toList();
  }

  private Doubts doubts(
      Recount recount, SortedMap<Location, Matching> places, List<Posting> differences) {
    Doubts doubts = new Doubts(book, floor, recount.then(), differences);
    places.forEach(
        (place, matching) -> {
          for (Doubts.Find find : isOpening() ? List.<Doubts.Find>of() : matching.finds()) {
            doubts
                .about(find)
                .ifPresent(
                    doubt ->
                        doubts.raise(recount.reachedFrom(place), find.parcel().product(), doubt));
            // A held pallet stays so, even where the export gives it another batch.
            recount
                .then()
                .find(find.parcel().pallet())
                .filter(
                    old ->
                        book.holds().covering(old.place(), old.parcel()).findAny().isPresent()
                            || (old.layer().batch().expiredOn(floor.today())
                                && !find.parcel().batch().expiredOn(floor.today())))
                .ifPresent(
                    old ->
                        doubts.raise(
                            recount.reachedFrom(place),
                            find.parcel().product(),
                            doubts.like(old.place(), old.parcel())));
          }
          if (recount.disputed().containsKey(place)) {
            matching.pile().parcels().stream()
                .filter(
                    parcel ->
                        doubts.isRestricted(place, parcel)
                            && recount.then().at(place).columns(parcel::isLike)
                                < matching.pile().columns(parcel::isLike))
                .forEach(
                    parcel ->
                        doubts.raise(
                            recount.reachedFrom(place),
                            parcel.product(),
                            doubts.like(place, parcel)));
          }
        });
    return doubts;
  }

  /** What a site opens with is no difference from anything. */
  private boolean isOpening() {
    return book.piles().lastSequence() == 0 && book.piles().byPlace().isEmpty();
  }

  /** A pallet brings along what its row does not mention, wherever it turns up. */
  private Sighting remembered(Sighting row, Piles then) {
    Layer told = row.layer();
    return then.find(row.pallet())
        .map(Posting::parcel)
        .map(
            old -> {
              boolean silent =
                  stocktake.basis() != Command.Basis.EDITED && told.batch().equals(Batch.NONE);
              return row.as(
                  new Parcel(
                      row.product(),
                      new Layer(
                          silent ? old.batch() : told.batch(),
                          told.columns(),
                          told.received(),
                          told.sequence(),
                          stocktake.marks() ? told.held() : old.layer().held()),
                      old.pallet()));
            })
        .orElse(row);
  }

  /**
   * The rows of every place that the export or the book has, unless a later count outranks them.
   */
  private SortedMap<Location, List<Sighting>> byPlace(Recount recount) {
    SortedMap<Location, List<Sighting>> export = new TreeMap<>();
    recount.then().byPlace().keySet().forEach(place -> export.put(place, new ArrayList<>()));
    Map<String, String> products =
        book.piles().byProduct().keySet().stream()
            .sorted()
            .collect(
                toMap(
                    name -> name.toLowerCase(Locale.ROOT), name -> name, (first, other) -> first));
    Map<Goods, Batch> batches = new HashMap<>();
    for (Sighting row : stocktake.rows()) {
      boolean spelt =
          !book.piles().of(row.product()).isEmpty()
              || floor.warehouse().products().containsKey(row.product())
              || stocktake.basis() == Command.Basis.EDITED;
      String product =
          spelt
              ? row.product()
              : products.getOrDefault(row.product().toLowerCase(Locale.ROOT), row.product());
      Batch told = row.layer().batch();
      Batch batch =
          told.named()
              ? batches.computeIfAbsent(
                  new Goods(product, told.code()), goods -> known(product, told))
              : told;
      if (row.layer().columns() > 0) {
        export
            .computeIfAbsent(row.place(), unseen -> new ArrayList<>())
            .add(
                remembered(
                    row.as(new Parcel(product, row.layer().withBatch(batch), row.pallet())),
                    recount.then()));
      }
    }
    export.keySet().removeIf(recount::isOutranked);
    return export;
  }

  /**
   * A batch as the book spells it. An export corrects its date, but gives an expired one a later
   * date only together with the storage list.
   */
  private Batch known(String product, Batch told) {
    Batch known = book.batches().find(product, told.code()).orElse(Batch.of(told.code()));
    LocalDate listed =
        floor.lists().batches(product).stream()
            .filter(each -> Batch.same(each.code(), told.code()))
            .flatMap(each -> Stream.ofNullable(each.expires()))
            .findFirst()
            .orElse(null);
    Batch wanted =
        new Batch(
            known.code(),
            told.expires() != null
                ? told.expires()
                : known.expires() != null && listed != null ? listed : known.expires());
    boolean meant =
        stocktake.basis() == Command.Basis.EDITED
            || (told.expires() != null && told.expires().equals(listed));
    if (known.expiredOn(floor.today()) && !wanted.expiredOn(floor.today()) && !meant) {
      stillExpired.add(new Goods(product, known.code()));
      return known;
    }
    return wanted;
  }

  /** Those that the export may not have seen. Later ones are kept anyway. */
  private List<Recorded> bookingsSinceLastCount() {
    Instant last = book.counts().last();
    return floor.past().bookedSince(last == null ? Instant.EPOCH : last).stream()
        .filter(
            each ->
                !floor.cameAfter(stocktake.at(), each.event().at())
                    && !(each.event() instanceof Event.Renamed))
        .filter(
            each ->
                !(each.event() instanceof Event.Stocktake whole)
                    || whole.basis() == Command.Basis.EDITED)
        .toList();
  }

  /** Once all columns of a place have their batch, the holds on batches tell which may leave. */
  private List<Event> settledDoubts(Piles after) {
    List<Event> lifted = new ArrayList<>();
    for (HoldOrder hold : book.holds().all()) {
      Location place = hold.place();
      if (hold.doubt() != null
          && hold.doubt().ofBatch()
          && place != null
          && after
                  .at(place)
                  .columns(parcel -> hold.covers(place, parcel) && !parcel.batch().named())
              == 0) {
        lifted.add(new Event.HoldLifted(floor.now(), hold.id()));
      }
    }
    return lifted;
  }

  private List<Event> endedPlans() {
    return book.plans().all().stream()
        .filter(
            plan ->
                stocktake.basis() != Command.Basis.EDITED
                    && floor.today().isAfter(plan.date())
                    && floor.today().isAfter(plan.released()))
        .<Event>map(plan -> new Event.PlanEnded(floor.now(), plan.date()))
        .toList();
  }
}
