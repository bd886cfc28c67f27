package io.stackyard.stacks.operation;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.stackyard.message.Message;
import io.stackyard.operation.MissingException;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.model.Stock;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Movement;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.Names;
import io.stackyard.tables.RowParser;
import io.stackyard.tables.TableFault;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers where a batch is, and which shipments took it. */
@ApplicationScoped
public class Recalls {
  /**
   * In columns, of every product that has the batch. What was undone does not count.
   *
   * @param received by put-aways, and by the count that first found the batch
   * @param countDifferences what later counts missed, less what they found
   * @param shipments the oldest first
   */
  public record Recall(
      String batch,
      long received,
      long inStock,
      long shipped,
      long countDifferences,
      List<BatchPlace> stock,
      List<BatchShipment> shipments) {}

  /**
   * @param held whether none of it can leave because of a hold
   */
  public record BatchPlace(
      String product,
      String stack,
      int columns,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable LocalDate expires,
      boolean held) {}

  public record BatchShipment(
      Instant at, String product, int columns, @Nullable String reference) {}

  @Inject SiteStore store;
  @Inject SiteViews views;
  @Inject Journal journal;

  /**
   * Empty if the site has never seen or listed the batch. It is read under the lock, so that stock
   * and ledger agree.
   */
  public Optional<Recall> find(Site site, String typed) {
    return store.locked(site.id(), now -> spelt(now, typed).map(batch -> read(now, batch)));
  }

  public Recall of(Site site, String typed) {
    return find(site, typed).orElseThrow(() -> new MissingException(unknown(site, typed)));
  }

  private Recall read(Site site, String batch) {
    long received = 0;
    long missed = 0;
    Map<String, Long> firstEntries = new HashMap<>();
    Map<List<Object>, BatchShipment> shipments = new LinkedHashMap<>();
    for (Journal.Booking booking : standing(journal.ledgerOfBatch(site, batch))) {
      Entry entry = booking.entry();
      Movement movement = booking.movement();
      boolean first =
          firstEntries.computeIfAbsent(movement.product(), unseen -> entry.id()) == entry.id();
      if (entry.action().equals(Bookings.SHIPMENT)) {
        shipments.merge(
            List.of(entry.id(), movement.product()),
            new BatchShipment(
                entry.at(), movement.product(), -movement.columns(), Bookings.reference(entry)),
            (one, more) ->
                new BatchShipment(
                    one.at(), one.product(), one.columns() + more.columns(), one.reference()));
      } else if (first || entry.action().equals(Bookings.PUT_AWAY)) {
        received += movement.columns();
      } else {
        // The two halves of a move cancel out.
        missed -= movement.columns();
      }
    }
    List<BatchPlace> places = places(site, batch);
    return new Recall(
        batch,
        received,
        places.stream().mapToLong(BatchPlace::columns).sum(),
        shipments.values().stream().mapToLong(BatchShipment::columns).sum(),
        missed,
        places,
        List.copyOf(shipments.values()));
  }

  /** The oldest first, without reversals and what they undid. */
  private static List<Journal.Booking> standing(List<Journal.Booking> ledger) {
    Set<String> undone =
        ledger.stream()
            .map(each -> each.entry().noted(StackDetail.ENTRY))
            .collect(Collectors.toSet());
    return ledger.stream()
        .filter(
            each ->
                !each.entry().action().equals(Bookings.REVERSAL)
                    && !undone.contains(Long.toString(each.entry().id())))
        .sorted(Comparator.comparingLong(each -> each.entry().id()))
        .toList();
  }

  private List<BatchPlace> places(Site site, String batch) {
    Layout layout = views.warehouse(site).layout();
    Stock stock = views.stock(site);
    Map<List<String>, BatchPlace> places = new LinkedHashMap<>();
    for (Lot lot : stock.lots().stream().filter(each -> each.batches().contains(batch)).toList()) {
      String name = layout.name(lot.place());
      int behind = 0;
      for (Layer layer : lot.layers()) {
        behind += layer.columns();
        if (layer.batch().code().equals(batch)) {
          places.merge(
              List.of(lot.product(), name),
              new BatchPlace(
                  lot.product(),
                  name,
                  layer.columns(),
                  layer.batch().expires(),
                  behind <= stock.held(lot)),
              (one, more) ->
                  new BatchPlace(
                      one.product(),
                      name,
                      one.columns() + more.columns(),
                      one.expires(),
                      one.held() && more.held()));
        }
      }
    }
    return List.copyOf(places.values());
  }

  /** The batches in stock and on the lists. Empty at a site that uses none. */
  public Set<String> current(Site site) {
    return Stream.concat(
            views.stock(site).lots().stream().flatMap(lot -> lot.batches().stream()),
            views.listedBatches(site).values().stream().flatMap(List::stream).map(Batch::code))
        .collect(Collectors.toSet());
  }

  /** A batch as the site spells it, if it is in stock, on a list or on the ledger. */
  Optional<String> spelt(Site site, String typed) {
    String code = RowParser.text(StackColumn.BATCH.spelling(), typed);
    return Optional.of(code)
        .filter(exact -> !exact.isEmpty() && !journal.ledgerOfBatch(site, exact).isEmpty())
        .or(() -> Names.match(code, current(site)));
  }

  Message unknown(Site site, String typed) {
    return StackRefusal.NO_SUCH_BATCH.message(
        Names.quote(typed),
        Names.didYouMean(typed, current(site), TableFault.CHECK_SPELLING.message()));
  }

  /** Those that have had the batch, or are listed with it. */
  Set<String> products(Site site, String batch) {
    Set<String> products = new TreeSet<>();
    journal.ledgerOfBatch(site, batch).forEach(each -> products.add(each.movement().product()));
    views
        .listedBatches(site)
        .forEach(
            (product, batches) -> {
              if (batches.stream().anyMatch(each -> each.code().equals(batch))) {
                products.add(product);
              }
            });
    return products;
  }
}
