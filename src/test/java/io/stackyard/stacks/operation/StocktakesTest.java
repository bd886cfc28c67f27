package io.stackyard.stacks.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.operation.Alert;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Edits;
import io.stackyard.operation.ImportTerms;
import io.stackyard.operation.Imports;
import io.stackyard.operation.Sites;
import io.stackyard.operation.UndatedCountException;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Holds;
import io.stackyard.stacks.operation.floor.Load;
import io.stackyard.stacks.operation.floor.Receipt;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.plans.DayProgress;
import io.stackyard.stacks.operation.reports.Recalls;
import io.stackyard.store.Entry;
import io.stackyard.store.Movement;
import io.stackyard.testing.Application;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An imported stock is a count at a moment, and frees nothing. */
class StocktakesTest {
  private static final String WITH_BATCHES = "stack,product,columns,received,batch,expires,held\n";

  private final Application app = Application.shared();
  private final Bookings bookings = app.get(Bookings.class);
  private final Sender driver = Sender.of("driver");
  private BatchYard site;

  @BeforeEach
  void open() {
    at("00:00");
    site = new BatchYard(app);
    at("00:30");
  }

  @AfterEach
  void theRecordIsSound() {
    site.assertSound();
  }

  /** On Monday in Rome. */
  private Instant at(String time) {
    app.clock().set(moment(time));
    return moment(time);
  }

  private static Instant moment(String time) {
    return OffsetDateTime.parse(Yard.MONDAY + "T" + time + "+01:00").toInstant();
  }

  private Imports.Receipt take(String file, String rows, @Nullable String takenAt) {
    ImportTerms terms =
        new ImportTerms(
            (known, now) -> Optional.ofNullable(takenAt).map(StocktakesTest::moment), null, true);
    return app.take(site.site().name(), Yard.files(file, Yard.STOCK + rows), terms);
  }

  private void assertStays(String product) {
    assertThatThrownBy(() -> bookings.ship(site.site(), driver, product, 1, null))
        .hasMessageContaining("on hold or expired");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | A1,P,3,2026-01-05 | P",
        ",batch | A1,P,3,2026-01-05,42 | P",
        ",batch | A1,NEW,3,2026-01-05,0042 | NEW",
        "'' | A1,NEW,3,2026-02-05 | NEW",
        ",batch | A1,P,3,2026-01-05,L-0042 | P",
        "'' | A5,P,3,2026-01-05 | P",
        ",batch | A1,p,4,2026-01-05, | P"
      })
  void aHeldBatchStaysHeldHoweverTheExportSpellsIt(String header, String row, String product) {
    site.yard.take("stock", WITH_BATCHES + "A1,P,3,2026-01-05,0042,2190-01-01,\n");
    long hold = site.hold("0042", null);

    site.yard.take("stock", Yard.STOCK.strip() + header + "\n" + row + "\n");

    assertStays(product);
    Recalls.Recall recall = site.recall("42");
    assertThat(Stream.concat(recall.stock().stream(), recall.doubted().stream()))
        .isNotEmpty()
        .allMatch(Recalls.BatchPlace::held);
    assertThat(recall.received())
        .isEqualTo(3)
        .isEqualTo(recall.inStock() + recall.countDifferences());
    site.lift(hold);
    assertThat(bookings.ship(site.site(), driver, product, 3, null).repeated()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "L1,2026-02-01, | A1,P",
        ",2026-02-01, | A1,P",
        ",,yes | A1,P",
        "L1,2026-02-01, | A5,P",
        ",,yes | A5,P",
        "L1,2026-02-01, | A1,NEW",
        ",,yes | A1,NEW"
      })
  void anExportWithoutColumnsForThemKeepsExpiryAndMarks(String known, String found) {
    site.yard.take("stock", WITH_BATCHES + "A1,P,3,2026-01-05," + known + "\n");

    site.yard.take("stock", Yard.STOCK + found + ",3,2026-01-05\n");

    assertStays(found.substring(3));
  }

  @Test
  void anExportWithBatchesSettlesADoubt() {
    site.yard.take("stock", WITH_BATCHES + "A1,P,3,2026-01-05,L1,,\n");
    site.hold("L1", null);

    assertThat(
            site.yard
                .take("stock", Yard.STOCK + "A1,P,3,2026-01-05\nA5,P,2,2026-03-01\n")
                .warnings())
        .singleElement()
        .asString()
        .contains("A5", "on hold");
    assertThat(site.yard.alerts()).contains(Alert.Kind.DOUBTFUL_STOCK);
    site.yard.take("stock", WITH_BATCHES + "A1,P,3,2026-01-05,L1,,\nA5,P,2,2026-03-01,L2,,\n");

    assertThat(site.yard.alerts()).doesNotContain(Alert.Kind.DOUBTFUL_STOCK);
    site.ship(2, null);
    assertStays("P");
  }

  @Test
  void onlyAColumnForItClearsAMarkAndNoTableLiftsAHold() {
    site.yard.take("stock", WITH_BATCHES + "A1,P,1,2026-01-05,,,yes\nA2,P,1,2026-01-05,,,\n");
    site.hold(null, "A2");

    assertThat(
            site.yard
                .take(
                    "stock",
                    WITH_BATCHES + "A1,P,1,2026-01-05,,,no\nA2,P,1,2026-01-05,,,no\n",
                    "holds",
                    "hold,stack,reason\n")
                .warnings())
        .singleElement()
        .asString()
        .contains("no longer marks 1");

    site.ship(1, null);
    assertStays("P");
  }

  @Test
  void anExpiredBatchGetsALaterDateOnlyTogetherWithTheList() {
    site.yard.take("stock", WITH_BATCHES + "A1,P,3,2026-01-05,L1,2026-02-01,\n");
    String extended = WITH_BATCHES + "A1,P,3,2026-01-05,L1,2190-01-01,\n";

    assertThat(site.yard.take("stock", extended).warnings())
        .singleElement()
        .asString()
        .contains("keeps its date");
    assertStays("P");
    site.yard.take(
        "stock", extended, "storage", BatchYard.STORAGE + Yard.MONDAY + ",P,0,L1,2190-01-01\n");

    site.ship(3, null);
    assertThat(site.rows()).isEmpty();
  }

  private void bookAfterTheExport() {
    take("stock", "A1,P,4,2026-01-05\nA3,P,2,2026-01-06\nA10,OLD,3,2026-01-05\n", "00:30");
    at("03:00");
    bookings.ship(site.site(), driver, "P", 4, "A1");
    at("05:00");
    site.load("A3", 2, null);
    at("05:30");
  }

  @ParameterizedTest
  @ValueSource(strings = {"request", "name", "setting"})
  void bookingsAfterTheExportStayOnTopOfIt(String source) {
    bookAfterTheExport();
    if (source.equals("setting")) {
      app.get(Sites.class)
          .configure(site.site(), "anna", settings -> settings.withTakenAt("02:00"));
    }

    for (int again = 0; again < 2; again++) {
      Imports.Receipt receipt =
          take(
              source.equals("name") ? "stock_2026-03-02_0200" : "stock",
              "A1,P,4,2026-01-05\nA3,P,1,2026-01-06\nA10,OLD,3,2026-01-05\n",
              source.equals("request") ? "02:00" : null);
      assertThat(receipt.takenAt()).isEqualTo(moment("02:00"));
      assertThat(receipt.differences())
          .isEqualTo(again == 0 ? List.of(new Movement("A3", "P", -1)) : List.of());
      assertThat(site.yard.stock()).containsExactly("A10 OLD 3", "A3 P 3");
    }
  }

  @Test
  void anExportOfUnknownAgeIsRefusedOnlyIfItWouldUndoABooking() {
    bookAfterTheExport();

    assertThatThrownBy(
            () ->
                take("stock", "A1,P,4,2026-01-05\nA3,P,4,2026-01-06\nA10,OLD,3,2026-01-05\n", null))
        .isInstanceOfSatisfying(
            UndatedCountException.class,
            refused ->
                assertThat(refused.bookings())
                    .extracting(Entry::action)
                    .containsExactly("shipment"));
    assertThat(take("stock", "A3,P,3,2026-01-06\nA10,OLD,2,2026-01-05\n", null).differences())
        .hasSize(2);
  }

  @Test
  void aPlaceWhereBothCannotBeTrueStaysAsBookedUntilItIsCounted() {
    bookAfterTheExport();

    assertThat(
            take("stock", "A1,P,3,2026-01-05\nA3,Q,2,2026-01-06\nA10,OLD,1,2026-01-05\n", "02:00")
                .warnings())
        .singleElement()
        .asString()
        .startsWith("A1, A3:");
    assertThat(site.yard.stock()).containsExactly("A10 OLD 1", "A3 P 4");
    bookings.count(site.site(), driver, "A1", "P", 0, null);
    assertThat(site.yard.alerts()).contains(Alert.Kind.COUNT_CONFLICT);
    bookings.count(site.site(), driver, "A3", "P", 4, null);
    assertThat(site.yard.alerts()).doesNotContain(Alert.Kind.COUNT_CONFLICT);
  }

  @Test
  void aLaterCountOutranksAnEarlierExport() {
    at("04:00");
    bookings.count(site.site(), driver, "A10", "OLD", 3, null);
    take("stock", "A10,OLD,1,2026-01-05\nA1,P,1,2026-01-06\n", "02:00");

    assertThat(take("stock", "A10,OLD,2,2026-01-05\n", "01:00").warnings())
        .singleElement()
        .asString()
        .contains("not imported");
    assertThat(site.yard.stock()).containsExactly("A10 OLD 3", "A1 P 1");
  }

  @Test
  void aMarkGoesWithTheColumnsThatWereMovedAfterTheExport() {
    take("stock", "A1,P,2,2026-01-05\n", "00:30");
    at("03:00");
    site.move("A1", "A5", 2);

    app.take(
        site.site().name(),
        Yard.files("stock_2026-03-02_0200", WITH_BATCHES + "A1,P,2,2026-01-05,,,yes\n"),
        ImportTerms.NONE);

    assertThat(site.yard.stock()).containsExactly("A5 P 2");
    assertStays("P");
  }

  @Test
  void aBookingThatComesAfterTheCountThatSawItIsNotCountedTwice() {
    take("stock", "A1,P,4,2026-01-05\nA7,Q,2,2026-01-05\n", "00:30");
    at("03:00");
    take("stock", "A1,P,3,2026-01-05\nA3,R,2,2026-03-02\nA8,Q,2,2026-01-05\n", "02:00");
    Sender late = new Sender("driver", null, moment("01:00"), false);

    bookings.ship(site.site(), late, "P", 2, null);
    bookings.move(site.site(), late, "Q", "A7", "A8", 2);
    Receipt load = bookings.putAway(site.site(), late, new Load("R", "A3", 3));

    assertThat(site.yard.stock()).containsExactlyInAnyOrder("A1 P 2", "A8 Q 2", "A3 R 3");
    assertThat(app.get(DayProgress.class).of(site.site(), BatchYard.MONDAY).putAway()).isEqualTo(3);
    site.reverse(load.entry());
    assertThat(site.yard.stock()).contains("A3 R 2");
  }

  @Test
  void aCountThatComesLateIsTrueForItsMoment() {
    at("03:00");
    bookings.ship(site.site(), driver, "OLD", 1, null);

    bookings.count(
        site.site(), new Sender("driver", null, moment("02:00"), false), "A10", "OLD", 4, null);

    assertThat(site.yard.stock()).containsExactly("A10 OLD 3");
  }

  @Test
  void aFileWithOnlyItsHeaderNeedsAConfirmation() {
    assertThatThrownBy(
            () -> app.take(site.site().name(), Yard.files("stock", Yard.STOCK), ImportTerms.NONE))
        .isInstanceOf(ConflictException.class)
        .hasMessageContaining("removes 100%");
    assertThat(site.yard.stock()).containsExactly("A10 OLD 3");
  }

  @Test
  void aRenamedStackKeepsItsStockItsHoldAndItsReservation() {
    site.release("3,");
    site.hold(null, "A10");
    for (String stack : List.of("A1", "A10")) {
      List<String> row =
          site.yard.data().table(StackTables.STACKS).cells().stream()
              .filter(cells -> cells.get(0).equals(stack))
              .findFirst()
              .orElseThrow();
      app.get(Edits.class)
          .editRow(
              site.site(),
              "anna",
              StackTables.STACKS,
              row,
              Stream.concat(Stream.of("Z" + stack), row.stream().skip(1)).toList());
    }

    assertThat(site.yard.reserved()).containsExactly("ZA1");
    assertThat(app.get(Holds.class).of(site.site()))
        .extracting(Holds.PlacedHold::stack)
        .containsExactly("ZA10");
    assertStays("OLD");
  }
}
