package io.stackyard.routes.operation;

import static java.util.Objects.requireNonNull;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Edits;
import io.stackyard.routes.catalog.LiveRouting;
import io.stackyard.routes.catalog.LiveRouting.Booking;
import io.stackyard.routes.catalog.LiveRouting.Held;
import io.stackyard.routes.catalog.RouteColumn;
import io.stackyard.routes.catalog.RouteTables;
import io.stackyard.routes.catalog.UnknownType;
import io.stackyard.routes.model.Advice;
import io.stackyard.routes.model.RouteRefusal;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/** Live answers for a network, and the bookings that keep its fill true. */
@ApplicationScoped
public class Dispatch {
  static final String STORE = "store";
  static final String PICKUP = "pickup";

  /**
   * An item that entered or left a warehouse.
   *
   * @param changed false if the booking was a repetition
   * @param warnings what looks wrong, though it was booked
   */
  public record Receipt(String item, String warehouse, boolean changed, List<String> warnings) {}

  @Inject TableHistory history;
  @Inject Edits edits;
  @Inject Clock clock;

  public List<Held> fill(Site site) {
    return routing(site, clock.instant()).fill();
  }

  /** Changes nothing. The item is typed by the columns of the table of items. */
  public Advice advise(Site site, Map<String, String> item) {
    return routing(site, clock.instant()).advise(item);
  }

  public Optional<UnknownType> unknownType(Site site, Map<String, String> item) {
    return UnknownType.of(history.data(site), item.getOrDefault(RouteColumn.TYPE.spelling(), ""));
  }

  public List<String> warnings(Site site, Map<String, String> item) {
    return unknownType(site, item).map(UnknownType::warning).stream().toList();
  }

  /** See {@link LiveRouting#store}. */
  public Receipt store(Site site, String actor, Map<String, String> item) {
    Receipt booked = book(site, actor, STORE, routing -> routing.store(item));
    return new Receipt(booked.item(), booked.warehouse(), booked.changed(), warnings(site, item));
  }

  /** See {@link LiveRouting#pickUp}. */
  public Receipt pickUp(Site site, String actor, Map<String, String> request) {
    return book(site, actor, PICKUP, routing -> routing.pickUp(request));
  }

  // Decided under the site's lock, so that two items never get the same last slot.
  private Receipt book(
      Site site, String actor, String action, Function<LiveRouting, Booking> decide) {
    AtomicReference<Receipt> receipt = new AtomicReference<>();
    edits.edit(
        site,
        actor,
        action,
        (change, data) -> {
          Booking booking = decide.apply(routing(change.site(), change.at()));
          boolean changed =
              !booking.stored().cells().equals(data.table(RouteTables.STORED).cells());
          if (changed) {
            change.note(RouteDetail.ITEM, booking.item());
            change.note(RouteDetail.WAREHOUSE, booking.warehouse());
          }
          receipt.set(new Receipt(booking.item(), booking.warehouse(), changed, List.of()));
          return data.with(booking.stored());
        });
    return requireNonNull(receipt.get());
  }

  private LiveRouting routing(Site site, Instant now) {
    DataSet data = history.data(site);
    if (!data.has(RouteTables.WAREHOUSES)) {
      throw new ConflictException(RouteRefusal.NO_WAREHOUSES_YET.message());
    }
    return new LiveRouting(data, LocalDateTime.ofInstant(now, site.zone()));
  }
}
