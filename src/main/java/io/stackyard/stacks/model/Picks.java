package io.stackyard.stacks.model;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What may be picked from a stock on one day, and in which order. */
public record Picks(Stock stock, LocalDate day) {
  /** For questions in which expiry plays no part. */
  public static Picks anyDay(Stock stock) {
    return new Picks(stock, LocalDate.MIN);
  }

  /** The next columns from the front of a lot. */
  public record Pick(Lot from, int columns) {}

  /** Columns that are picked in one go, and the earliest expiry that this reaches. */
  private record Turn(Lot lot, int columns, LocalDate expires) {}

  /** A product's lots, in the order in which each is first picked from. */
  public List<Lot> order(String product) {
    Set<Lot> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return turns(product).stream().map(Turn::lot).filter(seen::add).toList();
  }

  /** Up to so many columns of a product, from the places that pass. */
  public List<Pick> take(String product, long columns, Predicate<Place> from) {
    List<Pick> picks = new ArrayList<>();
    long due = columns;
    for (Turn turn : turns(product)) {
      if (due > 0 && from.test(turn.lot().place()) && free(turn.lot()) > 0) {
        picks.add(new Pick(turn.lot(), (int) Math.min(due, turn.columns())));
        due -= turn.columns();
      }
    }
    return picks;
  }

  /** From oldest to newest, or by expiry, with each top before the stacks beneath it. */
  private List<Turn> turns(String product) {
    boolean byExpiry = stock.handling().byExpiry();
    List<Turn> own = new ArrayList<>();
    for (Lot lot : stock.lots(product)) {
      own.addAll(
          byExpiry ? upToEachExpiry(lot) : List.of(new Turn(lot, inFront(lot), LocalDate.MAX)));
    }
    own.sort(Comparator.comparing(Turn::expires));
    Map<Place, Integer> firstTurns = new HashMap<>();
    for (int turn = 0; turn < own.size(); turn++) {
      firstTurns.putIfAbsent(own.get(turn).lot().place(), turn);
    }
    int[] rank = new int[own.size()];
    for (int turn = 0; turn < own.size(); turn++) {
      Place place = own.get(turn).lot().place();
      int beneath =
          Math.min(
              firstTurns.getOrDefault(Place.ground(place.first()), turn),
              firstTurns.getOrDefault(Place.ground(place.second()), turn));
      rank[turn] =
          place.isTop() ? 2 * (byExpiry ? Math.min(turn, beneath) : beneath) - 1 : 2 * turn;
    }
    return IntStream.range(0, own.size())
        .boxed()
        .sorted(Comparator.comparingInt(turn -> rank[turn]))
        .map(own::get)
        .toList();
  }

  /**
   * A lot is picked as far as its earliest expiry. What stands behind that waits for its own turn.
   */
  private List<Turn> upToEachExpiry(Lot lot) {
    int free = inFront(lot);
    Deque<Turn> turns = new ArrayDeque<>();
    for (Layer layer : (free == 0 ? lot : lot.front(free)).layers()) {
      LocalDate expires = requireNonNullElse(layer.batch().expires(), LocalDate.MAX);
      int columns = free == 0 ? 0 : layer.columns();
      if (!turns.isEmpty() && !expires.isBefore(turns.getFirst().expires())) {
        Turn reached = turns.removeFirst();
        turns.addFirst(new Turn(lot, reached.columns() + columns, reached.expires()));
      } else {
        turns.addFirst(new Turn(lot, columns, expires));
      }
    }
    return List.copyOf(turns);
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
