package io.stackyard.stacks.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What may be picked from a stock on one day, and in which order. */
public record Picks(Stock stock, LocalDate day) {
  /** For questions in which expiry plays no part. */
  public static Picks anyDay(Stock stock) {
    return new Picks(stock, LocalDate.MIN);
  }

  /**
   * A product's lots from oldest to newest, or by their first expiry, with each top just before the
   * earlier stack beneath.
   */
  public List<Lot> order(String product) {
    List<Lot> own = new ArrayList<>(stock.lots(product));
    if (stock.handling().byExpiry()) {
      own.sort(Comparator.comparing(this::firstExpiry));
    }
    Map<Place, Integer> turns = new HashMap<>();
    for (int turn = 0; turn < own.size(); turn++) {
      turns.put(own.get(turn).place(), turn);
    }
    int[] rank = new int[own.size()];
    for (int turn = 0; turn < own.size(); turn++) {
      Place place = own.get(turn).place();
      int first = turns.getOrDefault(Place.ground(place.first()), turn);
      int second = turns.getOrDefault(Place.ground(place.second()), turn);
      int due =
          stock.handling().byExpiry()
              ? Math.min(turn, Math.min(first, second))
              : Math.min(first, second);
      rank[turn] = place.isTop() ? 2 * due - 1 : 2 * turn;
    }
    return IntStream.range(0, own.size())
        .boxed()
        .sorted(Comparator.comparingInt(turn -> rank[turn]))
        .map(own::get)
        .toList();
  }

  private LocalDate firstExpiry(Lot lot) {
    int free = inFront(lot);
    return (free == 0 ? lot : lot.front(free))
        .layers().stream()
            .flatMap(layer -> Stream.ofNullable(layer.batch().expires()))
            .min(Comparator.naturalOrder())
            .orElse(LocalDate.MAX);
  }

  /** The columns of a lot that are neither held nor expired, nor behind or beneath any that are. */
  public int free(Lot lot) {
    if (stock.isPlain()) {
      return lot.columns();
    }
    boolean buried =
        lot.place().isGround()
            && stock
                .around(lot.product(), lot.place().first())
                .anyMatch(top -> top.place().isTop() && inFront(top) < top.columns());
    return buried ? 0 : inFront(lot);
  }

  private int inFront(Lot lot) {
    int free = 0;
    for (Layer layer : lot.layers()) {
      boolean stays = stock.handling().isHeld(lot, layer) || layer.batch().expiredOn(day);
      free = stays ? 0 : free + layer.columns();
    }
    return free;
  }
}
