package io.stackyard.stacks.operation.reports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.stackyard.operation.MissingException;
import io.stackyard.stacks.book.BatchBalance;
import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.book.Floor;
import io.stackyard.stacks.book.HoldOrder;
import io.stackyard.stacks.book.Parcel;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.Events;
import io.stackyard.stacks.operation.floor.BatchCodes;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Answers where a batch is, and which shipments took it. */
@ApplicationScoped
public class Recalls {
  /**
   * In columns, of every product that has the batch. What was undone does not count.
   *
   * @param received by put-aways, and by the count that first found the batch
   * @param shipped less what corrections have brought back
   * @param countDifferences what later counts missed, less what they found
   * @param shipments the oldest first
   * @param doubted the columns that are on hold since the book cannot tell them from this batch
   */
  public record Recall(
      String batch,
      long received,
      long returned,
      long inStock,
      long shipped,
      long writtenOff,
      long countDifferences,
      List<BatchPlace> stock,
      List<BatchShipment> shipments,
      List<BatchPlace> doubted) {}

  /**
   * @param held whether none of it can leave because of a hold
   */
  public record BatchPlace(
      String product,
      String stack,
      int columns,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable LocalDate expires,
      boolean held,
      List<String> pallets) {}

  public record BatchShipment(
      Instant at,
      String product,
      int columns,
      @Nullable String reference,
      @Nullable String delivery,
      List<String> pallets) {}

  @Inject SiteStore store;
  @Inject Books books;
  @Inject BatchCodes batches;
  @Inject Events events;
  @Inject Journal journal;

  /** Empty if the site has never seen or listed the batch. */
  public Optional<Recall> find(Site site, String typed) {
    Site now = store.get(site.id());
    List<String> spellings =
        batches.find(now, typed).stream().map(Goods::batch).distinct().toList();
    return spellings.isEmpty() ? Optional.empty() : Optional.of(read(now, spellings));
  }

  public Recall of(Site site, String typed) {
    return find(site, typed).orElseThrow(() -> new MissingException(batches.unknown(site, typed)));
  }

  private Recall read(Site site, List<String> spellings) {
    String batch = spellings.get(0);
    List<Journal.Booking> ledger =
        spellings.stream().flatMap(code -> journal.ledgerOfBatch(site, code).stream()).toList();
    Map<Long, Entry> entries =
        ledger.stream()
            .map(Journal.Booking::entry)
            .collect(toMap(Entry::id, entry -> entry, (one, same) -> one));
    BatchBalance balance = BatchBalance.of(events.behind(site, ledger), batch);
    List<BatchShipment> shipments =
        balance.shipments().stream()
            .map(
                each ->
                    new BatchShipment(
                        each.shipment().at(),
                        each.shipment().line().product(),
                        each.columns(),
                        Bookings.reference(requireNonNull(entries.get(each.entry()))),
                        StringUtils.stripToNull(each.shipment().delivery()),
                        each.pallets()))
            .toList();
    Book book = books.of(site);
    Floor floor = books.floor(site);
    List<BatchPlace> places =
        places(book, floor, (place, parcel) -> Batch.same(parcel.batch().code(), batch));
    return new Recall(
        batch,
        balance.received(),
        balance.returned(),
        places.stream().mapToLong(BatchPlace::columns).sum(),
        balance.shipped(),
        balance.writtenOff(),
        balance.missed(),
        places,
        shipments,
        doubted(book, floor, batch));
  }

  private static List<BatchPlace> doubted(Book book, Floor floor, String batch) {
    Set<Long> holds =
        book.holds().all().stream()
            .filter(hold -> Batch.same(hold.batch(), batch))
            .map(HoldOrder::id)
            .collect(toSet());
    List<HoldOrder> doubts =
        book.holds().all().stream()
            .filter(
                hold ->
                    hold.doubt() != null && !Collections.disjoint(hold.doubt().sources(), holds))
            .toList();
    return doubts.isEmpty()
        ? List.of()
        : places(
            book,
            floor,
            (place, parcel) ->
                !Batch.same(parcel.batch().code(), batch)
                    && doubts.stream().anyMatch(hold -> hold.covers(place, parcel)));
  }

  private static List<BatchPlace> places(
      Book book, Floor floor, BiPredicate<Location, Parcel> wanted) {
    Stock stock = book.stock(floor);
    Map<List<String>, BatchPlace> places = new LinkedHashMap<>();
    for (Lot lot : stock.lots()) {
      Location place = floor.layout().location(lot.place());
      int behind = 0;
      for (Layer layer : lot.layers()) {
        behind += layer.columns();
        if (wanted.test(place, new Parcel(lot.product(), layer))) {
          String name = floor.layout().name(lot.place());
          places.merge(
              List.of(lot.product(), name),
              new BatchPlace(
                  lot.product(),
                  name,
                  layer.columns(),
                  layer.batch().expires(),
                  behind <= stock.held(lot),
                  book.piles().at(place).parcels().stream()
                      .filter(
                          parcel ->
                              parcel.product().equals(lot.product())
                                  && wanted.test(place, parcel)
                                  && !parcel.pallet().isEmpty())
                      .map(Parcel::pallet)
                      .toList()),
              (one, more) ->
                  new BatchPlace(
                      one.product(),
                      name,
                      one.columns() + more.columns(),
                      one.expires(),
                      one.held() && more.held(),
                      one.pallets()));
        }
      }
    }
    return List.copyOf(places.values());
  }
}
