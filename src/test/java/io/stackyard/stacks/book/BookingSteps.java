package io.stackyard.stacks.book;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.stacks.model.Batch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A driver's steps of a {@link Walk}. */
class BookingSteps extends WalkState {
  BookingSteps(Walked site, long seed, boolean mixBatches) {
    super(site, seed, mixBatches);
  }

  void putAway() {
    String product = any(PRODUCTS);
    String place = anyPlace();
    int columns = 1 + random.nextInt(3);
    Batch batch = batchOf(product);
    boolean possible = floor.fits(place, product, columns);
    if (!possible && floor.stacks.contains(place) && floor.fits(place, product, 0)) {
      return;
    }
    boolean clear =
        place.equals(TrueFloor.SIDE)
            || floor.group(place).stream()
                .allMatch(
                    near ->
                        !floor.isPlaceHeld(near)
                            && floor.at(near).stream()
                                .allMatch(
                                    unit ->
                                        !floor.isHeld(near, unit)
                                            && (mixBatches || unit.batch.equals(batch.code()))));
    Optional<Walked.Booked> booked = site.putAway(product, place, columns, batch);
    assertThat(booked.isPresent()).as("a load into %s", place).isIn(possible && clear, possible);
    booked.ifPresent(
        entry -> {
          assertThat(entry.places()).isEqualTo(Map.of(place, columns));
          arrive("put-away", entry, product, batch);
        });
  }

  /** Advice names a place that takes all that it promises. */
  void follow() {
    String product = any(PRODUCTS);
    Batch batch = batchOf(product);
    Walked.Target target = site.next(product, batch);
    int columns =
        Math.min(
            target.columns(), target.stack().equals(TrueFloor.SIDE) ? 1 : 2 * TrueFloor.CAPACITY);
    Walked.Booked booked =
        site.putAway(product, target.stack(), columns, batch)
            .orElseThrow(() -> new AssertionError(target + " refuses " + product + " " + batch));
    assertThat(booked.places().values().stream().mapToInt(Integer::intValue).sum())
        .isEqualTo(columns);
    arrive("advice", booked, product, batch);
  }

  void arrive(String kind, Walked.Booked booked, String product, Batch batch) {
    Map<String, List<TrueFloor.Unit>> gave = new HashMap<>();
    // A top's name is longer than its stack's, and it is built last.
    booked.places().keySet().stream()
        .sorted(Comparator.comparingInt(String::length))
        .forEach(
            place -> {
              int columns = booked.places().get(place);
              assertThat(floor.fits(place, product, columns)).as(place).isTrue();
              gave.put(
                  place,
                  Stream.generate(() -> new TrueFloor.Unit(product, batch.code()))
                      .limit(columns)
                      .toList());
              floor.at(place).addAll(gave.get(place));
            });
    done(kind, booked, Map.of(), gave);
  }

  void ship() {
    String product = any(PRODUCTS);
    int columns = 1 + random.nextInt(7);
    Optional<Walked.Booked> booked = site.ship(product, columns, null);
    assertThat(booked.isPresent())
        .as("shipping %s of %s", columns, product)
        .isEqualTo(floor.free(product) >= columns);
    booked.ifPresent(entry -> leave(entry, product, columns));
  }

  void shipFromAStack() {
    anyFilled()
        .filter(place -> !place.equals(TrueFloor.SIDE))
        .ifPresent(
            place -> {
              String product = floor.at(place).get(0).product;
              int columns = 1 + random.nextInt(floor.at(place).size());
              site.ship(product, columns, place)
                  .ifPresentOrElse(
                      entry -> leave(entry, product, columns),
                      () -> seen.merge(blind ? "blind refusal" : "refusal", 1, Integer::sum));
            });
  }

  /** Rule 1: whatever the book believes, no column that must stay is on the truck. */
  void leave(Walked.Booked booked, String product, int columns) {
    assertThat(booked.places().values().stream().mapToInt(Integer::intValue).sum())
        .isEqualTo(-columns);
    Map<String, List<TrueFloor.Unit>> took = new HashMap<>();
    booked
        .places()
        .forEach(
            (place, count) ->
                took.put(
                    place,
                    place.equals(TrueFloor.SIDE) ? goneFromTheSide() : floor.lift(place, -count)));
    took.forEach(
        (place, units) -> {
          assertThat(units)
              .hasSize(-booked.places().get(place))
              .allMatch(
                  unit -> unit.product.equals(product) && !floor.stays(place, unit),
                  "free in " + place);
          assertThat(floor.bearsTop(place)).isFalse();
        });
    done(blind ? "blind shipment" : "shipment", booked, took, Map.of());
  }

  /** The side area has no front, so the book may choose. */
  List<TrueFloor.Unit> goneFromTheSide() {
    List<String> left = new ArrayList<>(booked().getOrDefault(TrueFloor.SIDE, List.of()));
    List<TrueFloor.Unit> gone =
        floor.at(TrueFloor.SIDE).stream().filter(unit -> !left.remove(unit.toString())).toList();
    floor.at(TrueFloor.SIDE).removeAll(gone);
    return gone;
  }

  void move() {
    anyFilled()
        .ifPresent(
            from -> {
              String product = any(floor.at(from)).product;
              String to = anyPlace();
              int columns =
                  from.equals(TrueFloor.SIDE) ? 1 : 1 + random.nextInt(floor.at(from).size());
              (to.equals(from)
                      ? Optional.<Walked.Booked>empty()
                      : site.move(product, from, to, columns))
                  .ifPresent(
                      booked -> {
                        assertThat(floor.isPlaceHeld(from) || floor.bearsTop(from))
                            .as("%s must stay", from)
                            .isFalse();
                        List<TrueFloor.Unit> units =
                            from.equals(TrueFloor.SIDE)
                                ? goneFromTheSide()
                                : floor.lift(from, columns);
                        assertThat(floor.fits(to, product, columns)).as(to).isTrue();
                        floor.at(to).addAll(units);
                        done("move", booked, Map.of(from, units), Map.of(to, units));
                      });
            });
  }

  /** Columns are lost from the front, and sometimes found again. */
  void count() {
    anyFilled()
        .filter(place -> !place.equals(TrueFloor.SIDE) && !floor.bearsTop(place))
        .ifPresent(
            place -> {
              int all = floor.at(place).size();
              String product = floor.at(place).get(0).product;
              int left = random.nextInt(all + 1);
              Walked.Booked booked = site.count(product, place, left).orElseThrow();
              done("count", booked, Map.of(place, floor.lift(place, all - left)), Map.of());
            });
  }

  void undo() {
    if (undoable.isEmpty()) {
      return;
    }
    Done done =
        undoable.remove(
            random.nextBoolean() ? undoable.size() - 1 : random.nextInt(undoable.size()));
    site.undo(done.entry())
        .ifPresent(
            booked -> {
              done.gave()
                  .forEach(
                      (place, units) ->
                          units.forEach(
                              unit -> {
                                assertThat(floor.isPlaceHeld(place))
                                    .as("%s is held", place)
                                    .isFalse();
                                assertThat(
                                        floor
                                            .at(place)
                                            .remove(
                                                floor.at(place).stream()
                                                    .filter(
                                                        other ->
                                                            other
                                                                .toString()
                                                                .equals(unit.toString()))
                                                    .findFirst()
                                                    .orElseThrow()))
                                    .isTrue();
                              }));
              done.took()
                  .forEach(
                      (place, units) -> units.forEach(unit -> floor.at(place).add(like(unit))));
              // Where the columns stand among later ones is the book's to say. Which they are is
              // not.
              Map<String, List<String>> order = booked();
              for (String place : booked.places().keySet()) {
                List<TrueFloor.Unit> rest = new ArrayList<>(floor.at(place));
                assertThat(rest)
                    .map(Object::toString)
                    .containsExactlyInAnyOrderElementsOf(order.getOrDefault(place, List.of()));
                floor.places.put(
                    place,
                    order.getOrDefault(place, List.of()).stream()
                        .map(
                            name ->
                                rest.remove(
                                    rest.stream().map(Object::toString).toList().indexOf(name)))
                        .collect(toCollection(ArrayList::new)));
              }
              touched("undo", booked);
            });
  }

  static TrueFloor.Unit like(TrueFloor.Unit unit) {
    TrueFloor.Unit copy = new TrueFloor.Unit(unit.product, unit.batch);
    copy.marked = unit.marked;
    return copy;
  }
}
