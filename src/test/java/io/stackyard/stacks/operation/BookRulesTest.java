package io.stackyard.stacks.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.operation.Alert;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Sites;
import io.stackyard.operation.Yard;
import io.stackyard.solver.BrokenRuleException;
import io.stackyard.stacks.book.Command;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.operation.books.BookChange;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.Reservations;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Holds;
import io.stackyard.stacks.operation.floor.HousekeepingMoves;
import io.stackyard.stacks.operation.floor.Load;
import io.stackyard.stacks.operation.floor.NextStacks;
import io.stackyard.stacks.operation.floor.Receipt;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.plans.DayProgress;
import io.stackyard.stacks.operation.plans.PlanUpkeep;
import io.stackyard.store.Entry;
import io.stackyard.store.Run;
import io.stackyard.store.SiteStore;
import io.stackyard.store.TableHistory;
import io.stackyard.testing.Application;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules that always hold, each against a slip that once broke it. */
class BookRulesTest {
  private final BatchYard site = new BatchYard();
  private final Application app = site.app;
  private final Bookings bookings = app.get(Bookings.class);
  private final Sender driver = Sender.of("driver");

  @AfterEach
  void theRecordIsSound() {
    site.assertSound();
  }

  private void stock(String... rows) {
    site.yard.take("stock", BatchYard.STOCK + String.join("\n", rows) + "\n");
  }

  private Receipt count(String stack, int columns, @Nullable String batch) {
    return bookings.count(site.site(), driver, stack, "P", columns, batch);
  }

  private void assertNothingShips() {
    assertThatThrownBy(() -> site.ship(1, null)).hasMessageContaining("on hold or expired");
  }

  private LocalDate inDays(int days) {
    return app.get(Sites.class).today(site.site()).plusDays(days);
  }

  @Test
  void aHeldStackThatIsCountedAwayComesBackAsItWas() {
    stock("A1,P,3,2026-01-05,L1,2190-01-01");
    List<List<String>> before = site.yard.data().table(StackTables.STOCK).cells();
    site.hold("L1", null);

    count("A1", 0, null);
    count("A1", 3, null);

    assertThat(site.yard.data().table(StackTables.STOCK).cells()).isEqualTo(before);
    assertThat(app.get(Holds.class).of(site.site())).hasSize(1);
    assertNothingShips();
  }

  @ParameterizedTest
  @ValueSource(strings = {"L1", ""})
  void anExpiredBatchThatIsCountedIntoAnotherStackStays(String batch) {
    stock("A1,P,3,2026-01-05,L1,2026-02-01");

    count("A1", 0, batch);
    count("A5", 3, batch);

    assertNothingShips();
  }

  @Test
  void aBatchKeepsItsExpiryAtZeroStockUnlessTheLoadThatGaveItIsUndone() {
    Load first = new Load("P", "A1", 1, null, "L1", LocalDate.parse("2190-01-01"));
    Load corrected = new Load("P", "A1", 1, null, "L1", LocalDate.parse("2191-01-01"));
    site.reverse(bookings.putAway(site.site(), driver, first).entry());
    bookings.putAway(site.site(), driver, corrected);
    site.ship(1, null);

    assertThatThrownBy(() -> bookings.putAway(site.site(), driver, first))
        .hasMessageContaining("expires on 2191-01-01");
  }

  @Test
  void noUndoTakesColumnsOutOfAHeldStack() {
    stock("A1,P,4,2026-01-05,,");
    Entry move = site.move("A1", "A5", 4);
    long hold = site.hold(null, "A5");

    assertThatThrownBy(() -> site.reverse(move)).hasMessageContaining("A5 is on hold");
    site.lift(hold);
    site.reverse(move);
    assertThat(site.rows()).containsExactly("A1 4 ");
  }

  @Test
  void anOldBatchThatIsMovedInFrontStandsInFrontAlsoAfterAnExport() {
    stock("A1,P,2,2026-01-05,OLD,", "A5,P,2,2026-02-05,NEW,");
    site.move("A1", "A5", 2);
    long hold = site.hold("OLD", null);
    stock("A5,P,2,2026-01-05,OLD,", "A5,P,2,2026-02-05,NEW,");

    assertNothingShips();
    site.lift(hold);
    site.ship(2, null);
    assertThat(site.rows()).containsExactly("A5 2 NEW");
  }

  @Test
  void aReferenceThatWasUndoneIsFreeAndALineIsToldByAllItsPlaces() {
    stock("A1,P,4,2026-01-05,,", "A3,P,4,2026-01-06,,");
    Sender note = driver.under("DN 1");
    site.reverse(bookings.ship(site.site(), note, "P", 3, "A1").entry());
    site.reverse(bookings.ship(site.site(), note, "P", 3, "A1").entry());

    assertThat(
            Stream.of("A1", null, null)
                .map(from -> bookings.ship(site.site(), note, "P", 2, from).repeated()))
        .containsExactly(false, false, true);
    assertThat(site.rows()).containsExactly("A3 4 ");
  }

  @Test
  void pickingByExpiryTurnsToAnotherStackOnceTheEarliestIsGone() {
    site.set("pick_by", "expires");
    stock(
        "A1,P,3,2026-01-01,LATE," + inDays(300),
        "A1,P,1,2026-01-02,FIRST," + inDays(5),
        "A3,P,4,2026-01-03,SOON," + inDays(20));

    site.ship(5, null);

    assertThat(site.rows()).containsExactly("A1 3 LATE");
  }

  @ParameterizedTest
  @CsvSource({"14, '', true", "15, '', false", "400, 400, true"})
  void aPlanBuriesNoStockThatExpiresMuchEarlier(int later, String setting, boolean topsUp) {
    site.set("top_up_days", setting);
    stock("A1,P,2,2026-03-01,L1," + inDays(7));
    site.yard.take(
        "storage", BatchYard.STORAGE + Yard.MONDAY + ",P,9,L2," + inDays(7 + later) + "\n");

    site.yard.release(site.yard.plan(Yard.MONDAY));

    assertThat(
            app.get(Reservations.class).of(site.site()).stream()
                .anyMatch(held -> held.stack().equals("A1") || held.beside().equals("A1")))
        .isEqualTo(topsUp);
  }

  @ParameterizedTest
  @CsvSource({"'', A1", "56, A1", "55, A2"})
  void withoutExpiryDatesOnlyTheSettingLimitsTheDifferenceInAge(String setting, String first) {
    site.set("top_up_days", setting);
    stock("A1,P,2,2026-01-05,,");

    site.release("2,");

    assertThat(site.yard.reserved()).containsExactly(first);
  }

  @Test
  void aFarFresherBatchOfTheSameDayGetsStacksOfItsOwnAndNoLoadNeedsARepair() {
    site.yard.take(
        "storage",
        BatchYard.STORAGE
            + Yard.MONDAY
            + ",P,2,L1,"
            + inDays(7)
            + "\n"
            + Yard.MONDAY
            + ",P,2,L2,"
            + inDays(400)
            + "\n");
    Run run = site.yard.release(site.yard.plan(Yard.MONDAY));

    Stream.of("L1", "L2", "L1")
        .forEach(batch -> assertThat(site.load(site.next(batch), 1, batch).deviation()).isNull());

    assertThat(site.rows()).containsExactly("A1 2 L1", "A2 1 L2");
    assertThat(app.get(Releases.class).continuation(run)).contains(run);
    site.load("A7", 1, "NEW");
  }

  @Test
  void anOverrunDoesNotLessenWhatOthersHaveLeft() {
    site.yard.take("storage", Yard.STORAGE + Yard.MONDAY + ",P,2\n" + Yard.MONDAY + ",Q,5\n");
    site.load("A1", 4, null);
    bookings.putAway(site.site(), driver, new Load("NEW", "A7", 3, BatchYard.MONDAY, null, null));

    DayProgress.DaySummary day = app.get(DayProgress.class).of(site.site(), BatchYard.MONDAY);
    assertThat(List.of(day.listed(), day.putAway(), day.left())).containsExactly(7L, 7L, 5L);
  }

  @Test
  void twoUnlistedProductsAreSentToTwoStacksUntilThePromiseRunsOut() {
    Function<String, String> next =
        product ->
            app.get(NextStacks.class).of(site.site(), product, null, Batch.NONE).next().stack();
    String first = next.apply("X");

    assertThat(next.apply("Y")).isNotEqualTo(first);
    assertThat(next.apply("X")).isEqualTo(first);
    app.clock().set(Instant.now().plus(Duration.ofMinutes(16)));
    assertThat(next.apply("Z")).isEqualTo(first);
  }

  @Test
  void batchesThatAreKeptApartAreSentWhereTheyFit() {
    site.set("mix_batches", "no");
    site.release("14,");
    site.load("A1", 4, "b1");
    site.load("A2", 4, "b1");

    for (String batch : List.of("b2", "b1", "b2", "b1")) {
      assertThat(site.load(site.next(batch), 1, batch).deviation()).as(batch).isNull();
    }
    assertThat(site.rows()).hasSize(4).contains("A1+A2 2 b1");
  }

  @Test
  void aHousekeepingMoveThatIsUndoneCanBeMadeAgain() {
    app.take(site.site().name(), Yard.files("settings", "setting,value\nside_capacity,9\n"));
    stock("A5,P,1,2026-01-05,,");
    Run run = app.run(site.site(), "housekeep");
    HousekeepingMoves moves = app.get(HousekeepingMoves.class);
    moves.confirm(run, 1, "driver");

    site.reverse(moves.booked(run).get(1));

    assertThat(moves.booked(run)).isEmpty();
    moves.confirm(run, 1, "driver");
    assertThat(site.rows()).containsExactly("side 1 ");
  }

  @Test
  void aFactIsBookedEvenIfThePlanCannotBeRepaired() {
    Run run = site.release("6,");
    app.get(SiteStore.class)
        .change(
            site.site().id(),
            "driver",
            Bookings.COUNT,
            change -> {
              BookChange book = app.get(Books.class).open(change);
              book.submit(new Command.Count(change.at(), "Q", Location.ground("A1"), 1, ""));
              book.close();
              change.then(
                  entry ->
                      app.get(PlanUpkeep.class)
                          .mend(
                              site.site().id(),
                              entry,
                              upkeep -> {
                                throw new BrokenRuleException("a made-up fault");
                              }));
            });

    assertThat(site.yard.stock()).contains("A1 Q 1");
    assertThat(site.yard.alerts()).contains(Alert.Kind.BROKEN_PLAN);
    assertThat(site.next("")).isEqualTo("A2");
    site.load("A2", 1, null);
    assertThat(site.yard.alerts()).doesNotContain(Alert.Kind.BROKEN_PLAN);
    assertThat(app.get(Releases.class).continuation(run).orElseThrow().id())
        .isGreaterThan(run.id());
    assertThat(
            app.get(Reservations.class).left(site.site()).stream()
                .mapToInt(Allotment::columns)
                .sum())
        .isEqualTo(5);
  }

  @Test
  @Tag("slow")
  void anyPastStockIsReadBackAcrossSnapshots() {
    Map<Instant, List<List<String>>> past = new LinkedHashMap<>();
    for (int load = 1; load <= 1200; load++) {
      Entry entry =
          bookings.putAway(site.site(), driver, new Load("P" + load % 7, "side", 1)).entry();
      if (load % 199 == 0) {
        past.put(entry.at(), site.yard.data().table(StackTables.STOCK).cells());
      }
    }

    past.forEach(
        (moment, rows) ->
            assertThat(
                    app.get(TableHistory.class)
                        .dataAt(site.site(), moment)
                        .table(StackTables.STOCK)
                        .cells())
                .isEqualTo(rows));
  }
}
