package io.stackyard.stacks.book;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Hold;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Location;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Holds the columns that a count has found, where the book cannot tell that they are not held or
 * expired ones. So no count frees anything.
 */
final class Doubts {
  private static final int SOURCES_NAMED = 3;
  private static final HoldOrder.Doubt LASTING = new HoldOrder.Doubt(List.of(), true, false);

  /**
   * Columns that were not in their place before.
   *
   * @param told all that the count said of their batch
   * @param marks whether it said if they are held
   */
  record Find(Location place, Parcel parcel, Batch told, boolean marks) {}

  private final Book book;
  private final Floor floor;
  private final Piles then;
  private final Map<String, List<Posting>> byProduct;
  private final Map<Location, List<Posting>> missedAt;
  private final SortedMap<Location, SortedMap<String, HoldOrder.Doubt>> raised = new TreeMap<>();

  /**
   * @param then the book at the moment of the count
   * @param differences all that the count found and missed
   */
  Doubts(Book book, Floor floor, Piles then, List<Posting> differences) {
    this.book = book;
    this.floor = floor;
    this.then = then;
    byProduct = differences.stream().collect(groupingBy(Posting::product));
    missedAt =
        differences.stream()
            .filter(each -> each.columns() < 0 && !each.place().isSide())
            .collect(groupingBy(Posting::place));
  }

  boolean isRestricted(Location place, Parcel parcel) {
    return book.holds().isHeld(place, parcel) || parcel.batch().expiredOn(floor.today());
  }

  Optional<HoldOrder.Doubt> about(Find find) {
    if (find.parcel().layer().held()) {
      return Optional.empty();
    }
    String product = find.parcel().product();
    Stream<Posting> beside =
        then.at(find.place()).parcels().stream()
            .filter(other -> other.product().equals(product) && !find.place().isSide())
            .map(other -> Posting.of(find.place(), 0, other));
    Stream<Posting> displaced = missedAt.getOrDefault(find.place(), List.of()).stream();
    return Stream.of(
            heldBatches(find),
            Stream.concat(missing(product), beside).flatMap(other -> mayBe(find, other, false)),
            displaced.flatMap(other -> mayBe(find, other, true)))
        .flatMap(Function.identity())
        .reduce(HoldOrder.Doubt::and);
  }

  /** A hold on a batch covers its later arrivals too, and columns without a batch may be such. */
  Stream<HoldOrder.Doubt> heldBatches(Find find) {
    String product = find.parcel().product();
    return book.holds().all().stream()
        .filter(
            hold ->
                !find.told().named()
                    && hold.place() == null
                    && Hold.names(hold.product(), "", product, "")
                    && isKnown(product, hold.batch()))
        .map(hold -> new HoldOrder.Doubt(List.of(hold.id()), false, true));
  }

  /** What counts have missed of a product. A batch that has turned up elsewhere is not missing. */
  private Stream<Posting> missing(String product) {
    List<Posting> missed = new ArrayList<>();
    Stream<Posting> own =
        byProduct.getOrDefault(product, List.of()).stream()
            .sorted(Comparator.comparingInt(Posting::columns));
    Stream.concat(book.counts().of(product), own)
        .forEach(
            each -> {
              int found = each.layer().batch().named() ? each.columns() : 0;
              for (int i = 0; i < missed.size() && found > 0; i++) {
                Posting earlier = missed.get(i);
                if (earlier.parcel().isLike(each.parcel())
                    && !book.holds().isHeldInPlace(earlier.place(), earlier.parcel())) {
                  int same = Math.min(found, -earlier.columns());
                  missed.set(i, earlier.withColumns(earlier.columns() + same));
                  found -= same;
                }
              }
              missed.add(each);
            });
    return missed.stream().filter(each -> each.columns() < 0);
  }

  /**
   * @param displaced whether the other columns were missed in this very place by this very count,
   *     as when they go by another product's or batch's name now
   */
  private Stream<HoldOrder.Doubt> mayBe(Find find, Posting posting, boolean displaced) {
    Parcel other = book.batches().dated(posting.parcel());
    Batch told = find.told();
    boolean sameBatch =
        !told.named() || !other.batch().named() || Batch.same(told.code(), other.batch().code());
    if (!sameBatch && !(displaced && !isKnown(find.parcel().product(), told.code()))) {
      return Stream.empty();
    }
    boolean ownProduct = find.parcel().product().equalsIgnoreCase(other.product());
    // Expired stock is scrapped, and newer stock takes its place. Held stock should not have left.
    boolean expired =
        other.batch().expiredOn(floor.today())
            && !find.parcel().batch().expiredOn(floor.today())
            && ((displaced && !find.parcel().layer().received().isAfter(other.layer().received()))
                || (ownProduct && told.expires() == null && sameBatch));
    boolean marked = other.layer().held() && !find.marks();
    return Stream.concat(
        expired || marked ? Stream.of(LASTING) : Stream.empty(),
        book.holds()
            .covering(posting.place(), other)
            .map(
                hold ->
                    new HoldOrder.Doubt(
                        List.of(hold.id()),
                        false,
                        hold.place() == null && ownProduct && !told.named())));
  }

  private boolean isKnown(String product, String batch) {
    return book.batches().find(product, batch).isPresent()
        || floor.lists().batches(product).stream()
            .anyMatch(listed -> Batch.same(listed.code(), batch));
  }

  void raise(Collection<Location> places, String product, HoldOrder.Doubt doubt) {
    places.forEach(
        place ->
            raised
                .computeIfAbsent(place, unseen -> new TreeMap<>())
                .merge(product, doubt, HoldOrder.Doubt::and));
  }

  /** The doubt that holds other columns for as long as these held or expired ones must stay. */
  HoldOrder.Doubt like(Location place, Parcel parcel) {
    boolean lasting = parcel.layer().held() || parcel.batch().expiredOn(floor.today());
    return new HoldOrder.Doubt(
        book.holds().covering(place, parcel).map(HoldOrder::id).toList(), lasting, false);
  }

  /** Whether a doubt holds these columns for longer than they are held anyway. */
  private boolean adds(HoldOrder.Doubt doubt, Location place, Parcel parcel) {
    Set<Long> anyway = new HashSet<>();
    boolean lasting = false;
    for (HoldOrder hold : book.holds().covering(place, parcel).toList()) {
      anyway.add(hold.id());
      if (hold.doubt() != null && (!hold.doubt().ofBatch() || doubt.ofBatch())) {
        anyway.addAll(hold.doubt().sources());
        lasting |= hold.doubt().lasting();
      }
    }
    return !parcel.layer().held()
        && ((doubt.lasting() && !lasting) || !anyway.containsAll(doubt.sources()));
  }

  /** A hold for each doubted product that its place still has. */
  List<Event> holds(Piles after) {
    List<Event> placed = new ArrayList<>();
    raised.forEach(
        (place, products) ->
            products.forEach(
                (product, doubt) -> {
                  if (after
                          .at(place)
                          .columns(
                              parcel ->
                                  parcel.product().equals(product) && adds(doubt, place, parcel))
                      > 0) {
                    String reason = reason(doubt);
                    placed.add(
                        new Event.HoldPlaced(
                            floor.now(),
                            new HoldOrder(
                                book.holds().lastId() + 1 + placed.size(),
                                product,
                                "",
                                place,
                                reason,
                                doubt)));
                  }
                }));
    return placed;
  }

  private String reason(HoldOrder.Doubt doubt) {
    Stream<String> sources =
        book.holds().all().stream()
            .filter(hold -> doubt.sources().contains(hold.id()))
            .map(
                hold ->
                    hold.batch().isEmpty()
                        ? "the held stock of " + hold.place()
                        : "batch " + hold.batch());
    return Stream.concat(
            doubt.lasting() ? Stream.of("held or expired stock") : Stream.empty(), sources)
        .distinct()
        .limit(SOURCES_NAMED)
        .collect(joining(", or ", "May be ", ""));
  }

  /** A held or expired pallet that a count has missed is not freed by being booked in again. */
  void afterArrival(Event event) {
    for (Posting came : event.carried()) {
      if (!came.pallet().isEmpty()) {
        book.counts()
            .of(came.product())
            .filter(each -> each.columns() < 0 && each.parcel().hasCodeOf(came.parcel()))
            .filter(each -> isRestricted(each.place(), each.parcel()))
            .forEach(
                each ->
                    raise(
                        List.of(came.place()), came.product(), like(each.place(), each.parcel())));
      }
    }
  }

  /** The event, and the holds that it calls for. */
  List<Event> with(Event event, Piles after) {
    return Stream.concat(Stream.of(event), holds(after).stream()).toList();
  }

  /** Whether counts have missed columns of the product that had a batch. */
  boolean missesABatch(String product) {
    return missing(product).anyMatch(each -> each.layer().batch().named());
  }

  /** A new hold on a batch that counts have missed also holds the columns of unknown batch. */
  static List<Event> around(Book book, Floor floor, List<Event> placed) {
    Book held = book.apply(placed);
    Doubts doubts = new Doubts(held, floor, held.piles(), List.of());
    for (Event event : placed) {
      HoldOrder hold = ((Event.HoldPlaced) event).hold();
      for (KnownBatches.Known known :
          hold.place() == null
              ? book.batches().withCode(hold.batch())
              : List.<KnownBatches.Known>of()) {
        String product = known.product();
        if (doubts.missing(product).anyMatch(each -> hold.covers(each.place(), each.parcel()))) {
          doubts.raise(
              held.piles().of(product).stream()
                  .filter(
                      place ->
                          held.piles()
                                  .at(place)
                                  .columns(parcel -> parcel.goods().equals(Goods.of(product)))
                              > 0)
                  .toList(),
              product,
              new HoldOrder.Doubt(List.of(hold.id()), false, true));
        }
      }
    }
    return Stream.concat(placed.stream(), doubts.holds(held.piles()).stream()).toList();
  }

  /**
   * What earlier counts missed in a place, from the back, unless other stock has come there since.
   */
  static List<Parcel> missedEarlier(Book book, Pile pile, Location place, String product) {
    return book.counts()
        .of(product)
        .filter(each -> each.columns() < 0 && each.place().equals(place))
        .filter(
            each ->
                book.holds().isHeld(place, each.parcel())
                    || place.isSide()
                    || pile.parcels().stream()
                        .allMatch(
                            other -> Layer.OLDEST_FIRST.compare(other.layer(), each.layer()) <= 0))
        .sorted(Comparator.comparingInt(Posting::depth))
        .map(each -> book.batches().dated(each.parcel()))
        .map(parcel -> book.piles().find(parcel.pallet()).isPresent() ? parcel.coded("") : parcel)
        .toList();
  }
}
