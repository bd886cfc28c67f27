package io.stackyard.routes.search;

import io.stackyard.routes.model.Colour;
import io.stackyard.routes.model.Item;
import io.stackyard.routes.model.Moments;
import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.Offer;
import io.stackyard.routes.model.Route;
import io.stackyard.routes.model.Sku;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Chooses the warehouse with the least effort plus {@link BidPrice} for the {@link StayForecast
 * expected stay}. Stock that will lie long takes the detours, and fast movers stay near their
 * outbound.
 */
final class BidPricePolicy implements Policy {
  private static final double KNOCK_ON = 0.3;
  private static final double PUNCTUALITY = 0.1;
  private static final double QUEUE_SPREAD = 2;
  // A longer silence is a shutdown or a gap in the records, and says nothing about demand.
  private static final double LONGEST_SILENCE = 3;

  private final Network network;
  private final Function<Route, Efforts> efforts;
  private final Map<Sku, StayForecast> forecasts = new HashMap<>();
  private final int[][] pickupOrders;
  private final BidPrice[] rents;
  private final double usualMove;
  private final double[] stays;
  private final double[] charges;
  private long lastEvent = Long.MAX_VALUE;
  private double now;
  private double firstRequest = Double.POSITIVE_INFINITY;
  private double usualWindow;
  private int windowsSeen;

  BidPricePolicy(Network network) {
    this.network = network;
    efforts = Efforts.in(network);
    pickupOrders =
        IntStream.range(0, network.overflow()).mapToObj(network::pickupOrder).toArray(int[][]::new);
    rents = new BidPrice[network.places()];
    Arrays.setAll(rents, place -> new BidPrice(network.capacity(place)));
    usualMove = network.meanMove();
    stays = new double[network.places()];
    charges = new double[network.places()];
  }

  @Override
  public void requested(Sku sku, long time) {
    advanceTo(time);
    firstRequest = Math.min(firstRequest, now);
    forecast(sku).requested(now);
  }

  /** Learns of an item that is about to be stored, wherever it goes. */
  void produced(Sku sku, long time, int repair, Inventory inventory) {
    advanceTo(time);
    for (int place = 0; place < network.overflow(); place++) {
      rents[place].update(now, inventory.held(place));
    }
    if (repair != Route.NO_REPAIR) {
      rents[repair].repairArrived(now);
    }
    forecast(sku).produced(now, Math.max(0, now - firstRequest), sum(inventory.of(sku)));
  }

  @Override
  public int choose(Item item, Inventory inventory) {
    produced(item.sku(), item.produced(), item.route().repair(), inventory);
    noteWindow(item.colour());
    price(item, inventory);
    Efforts effort = efforts.apply(item.route());
    int chosen = network.overflow();
    double least = Double.POSITIVE_INFINITY;
    for (int place : effort.suitable()) {
      double cost = effort.through(place) + charges[place];
      if (cost < least && inventory.hasRoom(place)) {
        least = cost;
        chosen = place;
      }
    }
    return chosen;
  }

  /** What the last choice, which was for this item, weighed for one warehouse. */
  Offer offer(Item item, int place) {
    return new Offer(
        network.name(place), network.effort(item.route(), place), stays[place], charges[place]);
  }

  /** Walks the pickup order backwards, since an item also delays the pickups further down. */
  private void price(Item item, Inventory inventory) {
    StayForecast forecast = forecast(item.sku());
    int[] order = pickupOrders[item.sku().outbound()];
    int[] held = inventory.of(item.sku());
    double restDays = item.route().rests() ? Moments.days(network.rest()) : 0;
    int ahead = sum(held);
    int behind = 0;
    int next = -1;
    double rentFromNext = 0;
    for (int rank = order.length - 1; rank >= 0; rank--) {
      int place = order[rank];
      stays[place] = forecast.days(ahead, behind, restDays);
      double own = rents[place].over(stays[place]);
      double later = next < 0 ? 0 : rentFromNext - rents[next].over(stays[place]);
      charges[place] =
          usualMove * (own + KNOCK_ON * later + rents[place].forReserve(inventory.held(place)));
      if (held[place] > 0) {
        next = place;
        rentFromNext = own + later;
        ahead -= held[place];
        behind += held[place];
      }
    }
    double queue = Math.max(restDays, forecast.queueDays(held[order[0]]));
    charges[order[0]] -= usualMove * PUNCTUALITY * betterChanceOnTime(item.colour(), queue);
  }

  /** The first place of the pickup order is worth most to an item that can be on time there. */
  private double betterChanceOnTime(Colour colour, double queue) {
    return chance(Moments.days(colour.window()) - queue) - chance(usualWindow - queue);
  }

  void noteWindow(Colour colour) {
    usualWindow += (Moments.days(colour.window()) - usualWindow) / ++windowsSeen;
  }

  private static double chance(double spareDays) {
    return (1 + spareDays / (QUEUE_SPREAD + Math.abs(spareDays))) / 2;
  }

  private void advanceTo(long time) {
    now += time <= lastEvent ? 0 : Math.min(LONGEST_SILENCE, Moments.days(time - lastEvent));
    lastEvent = time;
  }

  private StayForecast forecast(Sku sku) {
    return forecasts.computeIfAbsent(sku, unseen -> new StayForecast());
  }

  private static int sum(int[] counts) {
    int sum = 0;
    for (int count : counts) {
      sum += count;
    }
    return sum;
  }
}
