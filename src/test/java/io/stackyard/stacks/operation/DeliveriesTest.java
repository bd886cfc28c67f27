package io.stackyard.stacks.operation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.stackyard.operation.ImportTerms;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.book.Deviation;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Cargo;
import io.stackyard.stacks.operation.floor.Holds;
import io.stackyard.stacks.operation.floor.Receipt;
import io.stackyard.stacks.operation.floor.Reversals;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.outbound.Deliveries;
import io.stackyard.stacks.operation.outbound.Staging;
import io.stackyard.stacks.operation.reports.Recalls;
import io.stackyard.store.Run;
import io.stackyard.tables.BadInputException;
import io.stackyard.testing.Application;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pick lists and the night's staging. */
class DeliveriesTest {
  private static final LocalDate MONDAY = LocalDate.parse(Yard.MONDAY);

  private final Application app = Application.shared();
  private final Yard yard = onMonday();
  private final Bookings bookings = app.get(Bookings.class);
  private final Deliveries deliveries = app.get(Deliveries.class);
  private final Staging staging = app.get(Staging.class);

  private Yard onMonday() {
    app.clock().set(Yard.MONDAY + "T08:00:00Z");
    return new Yard(app);
  }

  @BeforeEach
  void open() {
    yard.take(
        "stock",
        "stack,product,columns,received,batch\nA1,P,4,2026-01-05,b1\nA3,P,4,2026-01-06,b2\nA5,P,2,2026-01-07,b3\n");
    list("P,3,LATE,2,14:30,", "P,5,EARLY,1,6:00,");
  }

  private void list(String... rows) {
    listOn(MONDAY, rows);
  }

  private void listOn(LocalDate date, String... rows) {
    yard.take(
        "shipping",
        Stream.of(rows)
            .map(row -> date + "," + row + "\n")
            .collect(joining("", "date,product,columns,delivery,door,due,batch\n", "")));
  }

  private List<String> picks(String delivery) {
    return deliveries.of(yard.site(), delivery, null).lines().stream()
        .flatMap(line -> line.picks().stream())
        .map(pick -> pick.stack() + " " + pick.columns())
        .toList();
  }

  private Receipt ship(String delivery, int columns, @Nullable String stack) {
    return bookings.ship(
        yard.site(), Sender.of("driver"), new Cargo("P", columns), stack, delivery);
  }

  private List<Integer> picked(String delivery, LocalDate date) {
    return deliveries.of(yard.site(), delivery, date).lines().stream()
        .map(Deliveries.DeliveryLine::picked)
        .toList();
  }

  private void nextDay() {
    app.clock().set(app.clock().instant().plus(Duration.ofDays(1)));
  }

  @Test
  void aNumberOnTwoDatesHasALoadOnEachWithItsOwnPicks() {
    list("P,3,TRUCK,,,");
    listOn(MONDAY.plusDays(1), "P,3,TRUCK,,,");
    assertThat(picks("TRUCK")).containsExactly("A1 3");
    ship("TRUCK", 2, null);

    nextDay();
    assertThat(picks("TRUCK")).containsExactly("A1 2", "A3 1");
    Receipt second = ship("TRUCK", 3, null);

    assertThat(second.deviation()).isNull();
    assertThat(picked("TRUCK", MONDAY)).containsExactly(2);
    assertThat(picked("TRUCK", MONDAY.plusDays(1))).containsExactly(3);
    assertThat(deliveries.of(yard.site(), "TRUCK", MONDAY).open()).isFalse();
    app.get(Reversals.class).reverse(yard.site(), Sender.of("driver"), second.entry().id());
    assertThat(picked("TRUCK", MONDAY)).containsExactly(2);
    assertThat(picked("TRUCK", MONDAY.plusDays(1))).containsExactly(0);
  }

  @Test
  void aHalfPickedDeliveryThatIsListedAgainAsItWasHasBeenPutOff() {
    ship("EARLY", 2, null);

    listOn(MONDAY.plusDays(1), "P,5,EARLY,1,6:00,");

    assertThat(deliveries.on(yard.site(), MONDAY))
        .extracting(Deliveries.DeliveryView::delivery)
        .containsExactly("LATE");
    assertThat(picked("EARLY", MONDAY.plusDays(1))).containsExactly(2);
  }

  @Test
  void itsRestIsALoadOfItsOwnAndOtherLinesNeedAConfirmation() {
    ship("EARLY", 2, null);

    Path other = yard.files("shipping", "date,product,columns,delivery\n2026-03-03,P,4,EARLY\n");
    assertThatThrownBy(() -> app.take(yard.site().name(), other, ImportTerms.NONE))
        .hasMessageContaining("Delivery EARLY of 2026-03-02 is partly picked");
    listOn(MONDAY.plusDays(1), "P,3,EARLY,1,6:00,");

    nextDay();
    assertThat(picks("EARLY")).containsExactly("A3 3");
    assertThat(picked("EARLY", MONDAY)).containsExactly(2);
  }

  @Test
  void theEarliestDueChoosesFirstAndEachKeepsToItsOwnPicks() {
    assertThat(picks("EARLY")).containsExactly("A1 4", "A3 1");
    assertThat(picks("late")).containsExactly("A3 3");

    assertThat(ship("LATE", 2, null).deviation()).isNull();

    assertThat(yard.stock()).containsExactly("A1 P 4", "A3 P 2", "A5 P 2");
    assertThat(picks("EARLY")).containsExactly("A1 4", "A3 1");
    assertThat(picks("LATE")).containsExactly("A3 1");
  }

  @Test
  void anotherStackIsADeviationAndTheListsFollowItAndItsUndoing() {
    Receipt pick = ship("EARLY", 2, "A5");

    assertThat(pick.deviation()).isEqualTo(Deviation.OTHER_STACK);
    assertThat(picks("LATE")).containsExactly("A1 1", "A3 2");
    app.get(Reversals.class).reverse(yard.site(), Sender.of("driver"), pick.entry().id());
    assertThat(picks("EARLY")).containsExactly("A1 4", "A3 1");
    assertThat(ship("LATE", 4, null).deviation()).isEqualTo(Deviation.OVERRUN);
  }

  @Test
  void aHoldMakesTheLaterDeliveryShortAndSaysWhy() {
    app.get(Holds.class)
        .place(yard.site(), "driver", new Holds.HoldRequest(null, "b1", null, "recall"));

    assertThat(picks("EARLY")).containsExactly("A3 4", "A5 1");
    assertThat(deliveries.on(yard.site(), MONDAY).get(1).lines().get(0))
        .extracting("missing", "withheld")
        .containsExactly(2, 2);
    assertThatThrownBy(() -> ship("EARLY", 1, "A1")).hasMessageContaining("on hold");
  }

  @Test
  void aLineThatNamesItsBatchGetsIt() {
    list("P,3,ONE,,,b3");

    assertThat(picks("ONE")).containsExactly("A5 2");
    assertThat(ship("ONE", 1, null).deviation()).isNull();
    assertThat(ship("ONE", 1, "A1").deviation()).isEqualTo(Deviation.OTHER_BATCH);
    assertThat(app.get(Recalls.class).of(yard.site(), "b3").shipments())
        .extracting("delivery")
        .containsExactly("ONE");
  }

  @Test
  void aNumberThatWasExportedWithAPointIsTheSameDelivery() {
    list("P,1,4711.0,3.0,,");

    assertThat(deliveries.of(yard.site(), "004711", null).door()).isEqualTo("3");
  }

  @Test
  void anUnknownDeliveryOrTimeChangesNothing() {
    assertThatThrownBy(() -> ship("EARLI", 1, null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("EARLY");
    assertThatThrownBy(() -> list("P,1,X,,soon,"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("14:30");
    assertThat(picks("EARLY")).containsExactly("A1 4", "A3 1");
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-02T05:15,05:15",
    "2026-03-02 05:15,05:15",
    "5.15,05:15",
    "2:30 PM,14:30",
    "05:15:00,05:15",
    "2026-03-02,23:59"
  })
  void aDueTimeIsReadAsPeopleWriteIt(String written, LocalTime meant) {
    list("P,1,X,," + written + ",");

    assertThat(deliveries.of(yard.site(), "X", null).due()).isEqualTo(MONDAY.atTime(meant));
  }

  @Test
  void stagingFillsTheSortationAreaOnceAndPicksTakeFromThereFirst() {
    assertThatThrownBy(() -> staging.of(yard.site(), MONDAY))
        .hasMessageContaining("sortation_capacity");
    yard.take("settings", "setting,value\nsortation_capacity,6\n");

    assertThat(staging.book(yard.site(), "driver", MONDAY, list -> true).moves())
        .extracting("stack", "columns")
        .containsExactly(tuple("A1", 4), tuple("A3", 1), tuple("A3", 1));
    assertThat(staging.book(yard.site(), "driver", MONDAY, list -> true).moves()).isEmpty();
    assertThat(picks("LATE")).containsExactly("sortation 1", "A3 2");
    assertThat(ship("EARLY", 5, null).deviation()).isNull();
    assertThat(yard.stock()).containsExactlyInAnyOrder("sortation P 1", "A3 P 2", "A5 P 2");
    for (String planner : List.of("assign", "simulate", "housekeep")) {
      Run run = app.run(yard.site(), planner);
      assertThat(run.state()).as(run.error()).isEqualTo(Run.State.DONE);
    }
    yard.assertLedgerBalances();
  }

  @Test
  void aListWithoutDeliveriesIsStagedLessWhatHasLeft() {
    yard.take(
        "shipping",
        "date,product,columns\n" + Yard.MONDAY + ",P,5\n",
        "settings",
        "setting,value\nsortation_capacity,60\n");
    app.clock().set(yard.site().startOf(MONDAY).plusSeconds(3600));
    bookings.ship(yard.site(), Sender.of("driver"), "P", 2, null);

    assertThat(staging.of(yard.site(), MONDAY).moves())
        .extracting("stack", "columns")
        .containsExactly(tuple("A1", 2), tuple("A3", 1));
  }
}
