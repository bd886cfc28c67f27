package io.stackyard.stacks.book;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Delivery;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.operation.outbound.FeedEvent;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Plays seeded steps with single pallets beside a plain map of where each one is. The book, a stock
 * that is kept from the feed's movements, and every batch's balance must agree with it throughout.
 */
class PalletWalkTest {
  private static final LocalDate DATE = LocalDate.of(2026, 3, 2);
  private static final List<String> BATCHES = List.of("b1", "b2", "b3");
  private static final List<String> PLACES =
      List.of("Sa", "Sb", "Sc", "Sd", "Sa+Sb", "Sc+Sd", "side", "sortation");

  /** A booking, with where its pallet was before. Null is outside. */
  private record Done(long entry, String pallet, @Nullable String from, @Nullable String to) {}

  private record Export(Instant at, List<List<String>> rows, Set<StackColumn> lacking) {}

  private final PlainSite site = new PlainSite();
  private final Map<String, String> places = new TreeMap<>();
  private final Map<String, String> batches = new TreeMap<>();
  private final Map<String, Long> holds = new TreeMap<>();
  private final Map<String, String> fed = new TreeMap<>();
  private final List<Done> done = new ArrayList<>();
  private final Map<String, Integer> seen = new TreeMap<>();
  private Random random = new Random();
  private @Nullable Export export;
  private int read;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void everyPalletIsWhereItWasLastBooked(long seed) {
    random = new Random(seed);
    site.open(
        IntStream.range(0, 4)
            .mapToObj(i -> new Stack(PLACES.get(i), "B" + i / 2, i % 2, "North", 3, false))
            .toList(),
        true,
        List.of());
    site.list(
        IntStream.range(0, 6)
            .mapToObj(
                i ->
                    new Delivery(
                        "D" + i,
                        DATE,
                        "",
                        null,
                        List.of(new Demand("P", 40, Batch.of(i % 2 == 0 ? "" : "b1")))))
            .toList());
    List<Runnable> steps =
        List.of(
            this::putAway,
            this::putAway,
            this::ship,
            this::shipColumns,
            this::move,
            this::takeBack,
            this::writeOff,
            this::correct,
            this::undo,
            this::hold,
            this::export);
    for (int step = 0; step < 900; step++) {
      any(steps).run();
      compare();
      checkPickLists();
      site.check();
    }
    assertThat(seen)
        .containsKeys(
            "put-away",
            "ship",
            "columns",
            "move",
            "return",
            "write-off",
            "correct",
            "undo",
            "export");
    for (String batch : BATCHES) {
      BatchBalance balance = BatchBalance.of(site.events(), batch);
      long inStock =
          places.keySet().stream().filter(pallet -> batches.get(pallet).equals(batch)).count();
      assertThat(balance.missed()).isZero();
      assertThat(balance.received() + balance.returned())
          .isEqualTo(inStock + balance.shipped() + balance.writtenOff());
    }
  }

  private <T> T any(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }

  /** Mostly one that is in stock, or mostly one that is not. */
  private Wanted pallet(boolean inStock) {
    List<String> likely =
        batches.keySet().stream().filter(code -> places.containsKey(code) == inStock).toList();
    return new Wanted(
        "",
        1,
        "",
        likely.isEmpty() || random.nextInt(6) == 0
            ? "X" + random.nextInt(batches.size() + 1)
            : any(likely));
  }

  private boolean book(String kind, Command command, String pallet, @Nullable String to) {
    Optional<Walked.Booked> booked = site.submit(command);
    booked.ifPresent(
        each -> {
          done.add(new Done(each.entry(), pallet, places.get(pallet), to));
          places.compute(pallet, (code, old) -> to);
          seen.merge(kind, 1, Integer::sum);
        });
    return booked.isPresent();
  }

  private void putAway() {
    String pallet = random.nextInt(8) == 0 ? pallet(true).pallet() : "X" + batches.size();
    String batch = batches.getOrDefault(pallet, any(BATCHES));
    boolean inStock = places.containsKey(pallet);
    Location place = Location.of(any(PLACES));
    // A full stack passes the load on to its top, which is not this test's subject.
    if ((place.isSide() || site.book().piles().at(place).columns() < 3)
        && places.size() < 22
        && book(
            "put-away",
            new Command.PutAway(site.now(), "P", place, 1, Batch.of(batch), null, pallet),
            pallet,
            place.toString())) {
      assertThat(inStock).isFalse();
      batches.put(pallet, batch);
    }
  }

  private void ship() {
    Wanted wanted = pallet(true);
    String place = places.get(wanted.pallet());
    boolean free = place != null && !holds.containsKey(batches.get(wanted.pallet()));
    boolean lastBeneathATop =
        place != null
            && Collections.frequency(places.values(), place) == 1
            && places.values().stream()
                .anyMatch(top -> top.contains("+") && Location.of(top).stacks().contains(place));
    assertThat(
            book(
                "ship",
                new Command.Ship(site.now(), wanted, null, "D" + random.nextInt(6)),
                wanted.pallet(),
                null))
        .isEqualTo(free && !lastBeneathATop);
  }

  private void shipColumns() {
    String batch = random.nextBoolean() ? "" : any(BATCHES);
    site.submit(
            new Command.Ship(
                site.now(), new Wanted("P", 1, batch, ""), null, "D" + random.nextInt(6)))
        .ifPresent(
            booked -> {
              String pallet = event(booked.entry()).postings().get(0).pallet();
              assertThat(batches.get(pallet)).startsWith(batch).isNotIn(holds.keySet());
              done.add(new Done(booked.entry(), pallet, places.remove(pallet), null));
              seen.merge("columns", 1, Integer::sum);
            });
  }

  private void move() {
    Wanted wanted = pallet(true);
    String to = any(PLACES);
    book("move", new Command.Fetch(site.now(), wanted, null, Location.of(to)), wanted.pallet(), to);
  }

  private void takeBack() {
    Wanted wanted = pallet(false);
    boolean away = batches.containsKey(wanted.pallet()) && !places.containsKey(wanted.pallet());
    String to = any(PLACES);
    if (places.size() < 22
        && book(
            "return",
            new Command.Return(site.now(), wanted, Location.of(to), ""),
            wanted.pallet(),
            to)) {
      assertThat(away).isTrue();
    }
  }

  private void writeOff() {
    Wanted wanted = pallet(true);
    book("write-off", new Command.WriteOff(site.now(), wanted, null, "wet"), wanted.pallet(), null);
  }

  private Event event(long entry) {
    return site.events().stream()
        .filter(each -> each.entry() == entry)
        .findFirst()
        .orElseThrow()
        .event();
  }

  private Optional<Done> recent() {
    return done.isEmpty()
        ? Optional.empty()
        : Optional.of(any(done.subList(Math.max(0, done.size() - 8), done.size())));
  }

  private void correct() {
    recent()
        .ifPresent(
            old -> {
              if (event(old.entry) instanceof Event.Shipment shipment
                  && !places.containsKey(old.pallet)
                  && Recorded.standing(site.mentioning(Mention.CORRECTED.of("" + old.entry)))
                      .isEmpty()) {
                book(
                    "correct",
                    new Command.Correct(site.now(), old.entry, shipment, 0, "", Location.SIDE),
                    old.pallet,
                    "side");
              }
            });
  }

  private void undo() {
    recent()
        .ifPresent(
            old ->
                site.undo(old.entry)
                    .ifPresent(
                        booked -> {
                          assertThat(places.get(old.pallet)).isEqualTo(old.to);
                          places.compute(old.pallet, (code, now) -> old.from);
                          done.remove(old);
                          seen.merge("undo", 1, Integer::sum);
                        }));
  }

  private void hold() {
    String batch = any(BATCHES);
    if (holds.containsKey(batch)) {
      site.lift(holds.remove(batch));
    } else if (random.nextInt(3) == 0) {
      holds.put(batch, site.hold("P", batch, "").orElseThrow());
    }
  }

  /** Taken at one step and imported at a later one, with some of its columns left out. */
  private void export() {
    if (export == null) {
      export =
          new Export(
              site.now(),
              site.stock(),
              Stream.of(
                      StackColumn.PALLET, StackColumn.BATCH, StackColumn.SEQUENCE, StackColumn.HELD)
                  .filter(column -> random.nextInt(3) == 0)
                  .collect(toSet()));
    } else {
      assertThat(site.take(export.rows, export.lacking, export.at)).isTrue();
      assertThat(site.book().counts().disputed()).isEmpty();
      export = null;
      seen.merge("export", 1, Integer::sum);
    }
  }

  private void compare() {
    Map<String, String> booked = new TreeMap<>();
    site.book()
        .piles()
        .byPlace()
        .forEach(
            (place, pile) ->
                pile.parcels()
                    .forEach(
                        parcel -> {
                          assertThat(booked.put(parcel.pallet(), place.toString())).isNull();
                          assertThat(parcel.batch().code()).isEqualTo(batches.get(parcel.pallet()));
                          assertThat(site.book().piles().find(parcel.pallet()).map(Posting::place))
                              .contains(place);
                        }));
    assertThat(booked).isEqualTo(places);
    assertThat(site.book().piles().byPallet()).hasSameSizeAs(places);
    for (; read < site.events().size(); read++) {
      for (FeedEvent.Moved moved : FeedEvent.Moved.of(site.events().get(read).event().postings())) {
        for (String pallet : moved.pallets()) {
          assertThat(
                  moved.columns() > 0
                      ? fed.put(pallet, moved.place()) == null
                      : fed.remove(pallet, moved.place()))
              .isTrue();
        }
      }
    }
    assertThat(fed).isEqualTo(places);
  }

  /** No column is on two lists, and none that is held on any. */
  private void checkPickLists() {
    Map<List<String>, Long> left =
        places.entrySet().stream()
            .collect(
                groupingBy(
                    each -> List.of(each.getValue(), batches.get(each.getKey())),
                    Collectors.counting()));
    PickLists lists = new PickLists(site.book(), site.floor());
    for (Delivery delivery : site.deliveries().open(DATE)) {
      for (PickLists.Fetch fetch : lists.next(delivery, product -> true).get(0).picks()) {
        assertThat(fetch.batch())
            .startsWith(delivery.lines().get(0).batch().code())
            .isNotIn(holds.keySet());
        assertThat(
                left.merge(
                    List.of(fetch.place().toString(), fetch.batch()),
                    (long) -fetch.columns(),
                    Long::sum))
            .isNotNegative();
      }
    }
  }
}
