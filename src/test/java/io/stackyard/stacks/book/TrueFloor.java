package io.stackyard.stacks.book;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What really stands on a {@link Walk}'s floor, column by column. It shares no code with the book.
 */
final class TrueFloor {
  static final int CAPACITY = 4;
  static final String SIDE = "side";
  static final String EXPIRED = "OLD";

  /** One column. It is known by identity. */
  static final class Unit {
    String product;
    final String made;
    final String batch;
    boolean marked;

    /** The holds on places from which it was carried off without a booking. */
    final Set<Long> fled = new HashSet<>();

    Unit(String product, String batch) {
      this.product = product;
      made = product;
      this.batch = batch;
    }

    @Override
    public String toString() {
      return product + "/" + batch + (marked ? "!" : "");
    }
  }

  record Held(String product, String batch, String place) {}

  final List<String> stacks = new ArrayList<>();
  final Map<String, List<Unit>> places = new TreeMap<>();
  final Map<Long, Held> holds = new TreeMap<>();

  /** Each stack has one neighbour, and so one top. */
  String topOf(String stack) {
    String other = stacks.get(stacks.indexOf(stack) ^ 1);
    return stack.compareTo(other) < 0 ? stack + "+" + other : other + "+" + stack;
  }

  List<Unit> at(String place) {
    return places.computeIfAbsent(place, unseen -> new ArrayList<>());
  }

  List<String> filled() {
    return places.keySet().stream().filter(place -> !at(place).isEmpty()).toList();
  }

  boolean isHeld(String place, Unit unit) {
    return unit.marked
        || unit.fled.stream().anyMatch(holds::containsKey)
        || holds.values().stream()
            .anyMatch(
                hold ->
                    hold.place.isEmpty()
                        ? hold.product.equals(unit.made) && hold.batch.equals(unit.batch)
                        : hold.place.equals(place));
  }

  boolean stays(String place, Unit unit) {
    return isHeld(place, unit) || unit.batch.equals(EXPIRED);
  }

  boolean isPlaceHeld(String place) {
    return holds.values().stream().anyMatch(hold -> hold.place.equals(place));
  }

  boolean bearsTop(String place) {
    return stacks.contains(place) && !at(topOf(place)).isEmpty();
  }

  /** The columns of a product that a driver can reach, and may ship. */
  long free(String product) {
    long free = 0;
    for (String place : filled()) {
      List<Unit> own = at(place).stream().filter(unit -> unit.product.equals(product)).toList();
      if (place.equals(SIDE)) {
        free += own.stream().filter(unit -> !stays(place, unit)).count();
      } else if (!bearsTop(place)
          || at(topOf(place)).stream().noneMatch(unit -> stays(topOf(place), unit))) {
        free +=
            IntStream.range(0, own.size())
                .filter(
                    i -> own.subList(i, own.size()).stream().noneMatch(unit -> stays(place, unit)))
                .count();
      }
    }
    return free;
  }

  /** Whether so many columns can stand in the place itself. */
  boolean fits(String place, String product, int columns) {
    if (place.equals(SIDE)) {
      return true;
    }
    Predicate<String> own =
        name -> at(name).stream().allMatch(unit -> unit.product.equals(product));
    return own.test(place)
        && at(place).size() + columns <= CAPACITY
        && (stacks.contains(place)
            || Stream.of(place.split("\\+"))
                .allMatch(stack -> own.test(stack) && at(stack).size() == CAPACITY));
  }

  /** The two stacks and the top that a place belongs to. */
  List<String> group(String place) {
    String top = stacks.contains(place) ? topOf(place) : place;
    return Stream.concat(Stream.of(top), Stream.of(top.split("\\+"))).toList();
  }

  /** From the back to the front. */
  List<Unit> lift(String place, int columns) {
    List<Unit> front = at(place).subList(at(place).size() - columns, at(place).size());
    List<Unit> lifted = List.copyOf(front);
    front.clear();
    return lifted;
  }

  void rename(String from, String to) {
    String top = topOf(from);
    stacks.set(stacks.indexOf(from), to);
    places.put(to, at(from));
    places.put(topOf(to), at(top));
    places.keySet().removeAll(List.of(from, top));
    holds.replaceAll(
        (id, hold) ->
            new Held(
                hold.product,
                hold.batch,
                hold.place.equals(from) ? to : hold.place.equals(top) ? topOf(to) : hold.place));
  }
}
