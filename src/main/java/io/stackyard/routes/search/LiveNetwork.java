package io.stackyard.routes.search;

import io.stackyard.routes.model.Advice;
import io.stackyard.routes.model.Item;
import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.NetworkWarehouse;
import io.stackyard.routes.model.Offer;
import io.stackyard.routes.model.Request;
import io.stackyard.routes.model.Route;
import io.stackyard.routes.model.RouteProblem;
import io.stackyard.routes.model.Sku;
import io.stackyard.routes.model.StoredItem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The network as it stands now, with what the bid-price policy has learned from its past. */
public final class LiveNetwork {
  private record Event(long time, Runnable effect) {}

  private final Network network;
  private final List<StoredItem> stored;
  private final Inventory present;

  public LiveNetwork(Network network, List<StoredItem> stored) {
    this.network = network;
    this.stored = stored;
    present = new Inventory(network);
    waiting().forEach(item -> present.add(item.sku(), item.place()));
  }

  private Stream<StoredItem> waiting() {
    return stored.stream().filter(item -> item.pickedUp().isEmpty());
  }

  public int held(int place) {
    return present.held(place);
  }

  /**
   * Where the item should wait.
   *
   * @param history its requests teach demand up to the last one before now, and pickups from then
   */
  public Advice advise(Item item, RouteProblem history) {
    BidPricePolicy policy = learn(history, item.produced());
    int chosen = policy.choose(item, present);
    List<Offer> offers = new ArrayList<>();
    List<Advice.Barred> barred = new ArrayList<>();
    for (int place = 0; place < network.overflow(); place++) {
      Optional<Advice.Bar> bar = bar(item.route(), place);
      if (bar.isPresent()) {
        barred.add(new Advice.Barred(network.name(place), bar.get()));
      } else {
        offers.add(policy.offer(item, place));
      }
    }
    offers.sort(Comparator.comparingDouble(Offer::cost));
    int effort = network.effort(item.route(), chosen);
    return new Advice(
        item.name(),
        network.name(chosen),
        effort,
        cause(item.route(), effort, offers),
        List.copyOf(offers),
        List.copyOf(barred));
  }

  private static Advice.Cause cause(Route route, int effort, List<Offer> offers) {
    if (route.needsRepair()) {
      return offers.isEmpty() ? Advice.Cause.REPAIR_CENTRE_FULL : Advice.Cause.REPAIR;
    }
    if (offers.isEmpty()) {
      return Advice.Cause.NO_WAREHOUSE;
    }
    return offers.stream().anyMatch(offer -> offer.effort() < effort)
        ? Advice.Cause.KEEPS_ROOM
        : Advice.Cause.LEAST_EFFORT;
  }

  private BidPricePolicy learn(RouteProblem history, long now) {
    BidPricePolicy policy = new BidPricePolicy(network);
    Inventory past = new Inventory(network);
    List<Event> events = new ArrayList<>();
    long lastRequest = Long.MIN_VALUE;
    for (Request request : history.requests()) {
      if (request.time() < now) {
        events.add(
            new Event(request.time(), () -> policy.requested(request.sku(), request.time())));
        lastRequest = Math.max(lastRequest, request.time());
      }
    }
    for (StoredItem item : stored) {
      int repair = item.inRepair() ? item.place() : Route.NO_REPAIR;
      events.add(
          new Event(
              item.produced(),
              () -> {
                policy.produced(item.sku(), item.produced(), repair, past);
                past.add(item.sku(), item.place());
              }));
      long left = item.pickedUp().orElse(Long.MAX_VALUE);
      events.add(new Event(left, () -> past.remove(item.sku(), item.place())));
      if (left > lastRequest) {
        events.add(new Event(left, () -> policy.requested(item.sku(), left)));
      }
    }
    events.stream()
        .filter(event -> event.time() <= now)
        .sorted(Comparator.comparingLong(Event::time))
        .forEach(event -> event.effect().run());
    history.items().forEach(item -> policy.noteWindow(item.colour()));
    return policy;
  }

  /** Why the warehouse cannot take an item on this route now, or empty if it can. */
  public Optional<Advice.Bar> bar(Route route, int place) {
    NetworkWarehouse warehouse = network.warehouses().get(place);
    if (network.suits(route, place)) {
      return present.hasRoom(place) ? Optional.empty() : Optional.of(Advice.Bar.FULL);
    }
    if (warehouse.capacity() == 0) {
      return Optional.of(Advice.Bar.STORES_NOTHING);
    }
    if (route.needsRepair()) {
      return Optional.of(Advice.Bar.NOT_ITS_REPAIR_CENTRE);
    }
    return Optional.of(route.dry() && !warehouse.dry() ? Advice.Bar.NOT_DRY : Advice.Bar.NOT_HOT);
  }

  /** The item that a request takes now, if one is ready. */
  public Optional<StoredItem> next(Sku sku, long now) {
    List<Integer> order = Arrays.stream(network.pickupOrder(sku.outbound())).boxed().toList();
    return waiting()
        .filter(item -> item.sku().equals(sku))
        .filter(item -> item.produced() + (item.rests() ? network.rest() : 0) <= now)
        .min(
            Comparator.comparingInt((StoredItem item) -> order.indexOf(item.place()))
                .thenComparingLong(StoredItem::produced));
  }
}
