package io.stackyard.stacks.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.operation.Alert;
import io.stackyard.operation.Audit;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Sites;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.book.Deviation;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.operation.books.Reservations;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Load;
import io.stackyard.stacks.operation.floor.NextStacks;
import io.stackyard.stacks.operation.floor.PaperConfirmations;
import io.stackyard.stacks.operation.floor.Receipt;
import io.stackyard.stacks.operation.floor.Reversals;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.layout.UnusableStacks;
import io.stackyard.stacks.operation.plans.DayProgress;
import io.stackyard.stacks.operation.plans.PlanUpkeep;
import io.stackyard.store.Detail;
import io.stackyard.store.Run;
import io.stackyard.store.Schedule;
import io.stackyard.testing.Application;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PutAwaysTest {
  private static final String DRIVER = "driver";
  private static final LocalDate MONDAY = LocalDate.parse(Yard.MONDAY);

  private final Application app = Application.shared();
  private final Yard yard = new Yard(app);
  private final Reversals reversals = app.get(Reversals.class);
  private final Bookings bookings = app.get(Bookings.class);

  @AfterEach
  void theLedgerBalances() {
    yard.assertLedgerBalances();
  }

  private Run release(String... lines) {
    yard.take(
        "storage",
        Yard.STORAGE
            + Stream.of(lines)
                .map(line -> Yard.MONDAY + "," + line + "\n")
                .collect(Collectors.joining()));
    return yard.release(yard.plan(Yard.MONDAY));
  }

  private Receipt load(String product, String stack, int columns) {
    return app.get(Bookings.class)
        .putAway(yard.site(), Sender.of(DRIVER), new Load(product, stack, columns));
  }

  private List<String> left(String product) {
    return app.get(Reservations.class).left(yard.site()).stream()
        .filter(each -> each.product().equals(product))
        .map(each -> each.stack() + " " + each.columns())
        .toList();
  }

  private Run inForce() {
    return app.get(Releases.class).inForce(yard.site(), "assign", MONDAY).orElseThrow();
  }

  @Test
  void eachDeviationIsBookedAndNamed() {
    release("P,3", "Q,6");

    assertThat(load("P", "A1", 3).deviation()).isNull();
    assertThat(load("p", "a1", 1).deviation()).isEqualTo(Deviation.OVERRUN);
    assertThat(load("Q", "A7", 1).deviation()).isEqualTo(Deviation.OTHER_STACK);
    assertThat(load("NEW", "A9", 1).deviation()).isEqualTo(Deviation.UNLISTED);

    assertThat(left("Q")).containsExactly("A7 3", "A2 2");
    DayProgress.DaySummary day = app.get(DayProgress.class).of(yard.site(), MONDAY);
    assertThat(List.of(day.listed(), day.putAway(), (long) day.deviations()))
        .containsExactly(9L, 6L, 3L);
    assertThatThrownBy(() -> load("Q", "A7", 4)).hasMessageContaining("room for 3");
  }

  @Test
  void aStackWithTwoProductsTakesNothingAndCanBeEmptied() {
    yard.take("settings", "setting,value\nmixed_stacks,yes\n");
    yard.take("stock", Yard.STOCK + "A1,P,1,2026-01-05\nA1,Q,1,2026-01-06\n");
    release("P,3");

    assertThat(left("P")).noneMatch(each -> each.startsWith("A1 "));
    assertThatThrownBy(() -> load("P", "A1", 1)).hasMessageContaining("several products");

    bookings.ship(yard.site(), Sender.of(DRIVER), "Q", 1, null);
    assertThat(load("P", "A1", 1).deviation()).isEqualTo(Deviation.OTHER_STACK);
  }

  @Test
  void aSlipIsUndoneOnceAndWithoutARepair() {
    Run run = release("P,11");
    long slip = load("P", "A1", 4).entry().id();

    Receipt first = reversals.reverse(yard.site(), Sender.of(DRIVER), slip);
    assertThat(reversals.reverse(yard.site(), Sender.of(DRIVER), slip))
        .isEqualTo(new Receipt(first.entry(), first.event(), true));

    assertThat(left("P")).containsExactly("A1 4", "A2 7");
    assertThat(inForce()).isEqualTo(run);
  }

  @Test
  void aBookingThatATopAShipmentOrACountRestsOnStays() {
    release("P,11");
    long first = load("P", "A1", 4).entry().id();
    long second = load("P", "A2", 5).entry().id();
    assertThatThrownBy(() -> reversals.reverse(yard.site(), Sender.of(DRIVER), first))
        .hasMessageContaining("bears the top");

    long shipment = bookings.ship(yard.site(), Sender.of(DRIVER), "P", 2, null).entry().id();
    assertThatThrownBy(() -> reversals.reverse(yard.site(), Sender.of(DRIVER), second))
        .hasMessageContaining("Later bookings rest");
    reversals.reverse(yard.site(), Sender.of(DRIVER), shipment);
    reversals.reverse(yard.site(), Sender.of(DRIVER), second);

    bookings.count(yard.site(), Sender.of(DRIVER), "A1", "P", 2, null);
    assertThatThrownBy(() -> reversals.reverse(yard.site(), Sender.of(DRIVER), first))
        .hasMessageContaining("counted since");
  }

  @Test
  void returnedStockKeepsItsAge() {
    reversals.reverse(
        yard.site(),
        Sender.of(DRIVER),
        bookings.ship(yard.site(), Sender.of(DRIVER), "OLD", 3, null).entry().id());

    assertThat(yard.data().table(StackTables.STOCK).cells().get(0))
        .startsWith("A10", "OLD", "3", "2026-01-05");
  }

  @Test
  void aConfirmationToTheReleasedRunHoldsForTheStacksThatARepairKept() {
    Run run = release("P,11", "Q,3");
    PaperConfirmations paper = app.get(PaperConfirmations.class);
    load("P", "A1", 4);
    yard.take("stock", Yard.STOCK + "A10,OLD,3,2026-01-05\nA1,P,4,2026-03-02\nA3,X,1,2026-03-02\n");

    assertThat(left("P")).as("with its top on the finished stack").containsExactly("A2 7");
    assertThat(app.get(Audit.class).verify(inForce()).problems()).isEmpty();
    assertThatThrownBy(() -> paper.confirm(run, Sender.of(DRIVER), "A3", null))
        .hasMessageContaining("does not hold A3");
    paper.confirm(run, Sender.of(DRIVER), "A2", null);
    assertThat(paper.done(run)).isEqualTo(Map.of("A1", 4, "A2", 7));
  }

  @Test
  void whatFindsNoStackWaitsInTheSideAreaUntilAShipmentFreesOne() {
    release("A,4", "B,4", "C,4", "D,4", "E,4", "F,4", "G,4", "H,4", "I,4");

    app.get(UnusableStacks.class).report(yard.site(), DRIVER, "A1");
    assertThat(app.get(NextStacks.class).of(yard.site(), "A", null, Batch.NONE).next().stack())
        .isEqualTo("side");
    assertThat(yard.alerts()).contains(Alert.Kind.UNPLACED_COLUMNS);
    assertThat(left("B")).containsExactly("A2 4");

    bookings.ship(yard.site(), Sender.of(DRIVER), "OLD", 3, null);
    assertThat(left("A")).containsExactly("A10 4");
    assertThat(yard.alerts()).doesNotContain(Alert.Kind.UNPLACED_COLUMNS);
  }

  @Test
  void anotherProductGivesWayOnlyWhereColumnsWouldStayUnplaced() {
    yard.take(
        "stacks",
        "stack,block,position,department,capacity\nBIG,A,1,N,9\nWIDE,B,1,N,9\nMID,C,1,N,9\nSMALL,D,1,N,2\nA10,E,1,N,4\n");
    release("P,9", "Q,2", "R,9");

    app.get(UnusableStacks.class).report(yard.site(), DRIVER, "BIG");

    assertThat(List.of(left("P"), left("Q"), left("R")))
        .containsExactly(List.of("WIDE 9"), List.of("SMALL 2"), List.of("MID 9"));
  }

  @Test
  void aCorrectedListWaitsForAManagerUnlessTheScheduleReleasesByItself() {
    release("P,3");
    yard.take("storage", Yard.STORAGE + Yard.MONDAY + ",P,4\n");
    assertThat(left("P")).containsExactly("A1 3");
    assertThat(app.get(PlanUpkeep.class).releaseRepair(yard.site(), "manager", MONDAY)).isTrue();
    assertThat(left("P")).containsExactly("A1 4");

    Schedule later =
        new Schedule(
            "assign",
            LocalTime.NOON,
            List.of(DayOfWeek.MONDAY),
            true,
            Instant.parse("2200-01-01T00:00:00Z"));
    app.get(Sites.class)
        .configure(yard.site(), "manager", settings -> settings.withSchedule(later));
    yard.take("storage", Yard.STORAGE + Yard.MONDAY + ",P,2\n");
    assertThat(left("P")).containsExactly("A1 2");
  }

  @Test
  void workLeftAtMidnightComesBeforeTheNextDays() {
    app.clock().set("2026-03-03T08:00:00Z");
    release("Q,2");
    yard.release(yard.plan(Yard.TUESDAY));

    assertThat(load("Q", "A1", 2).entry().noted(Detail.DATE)).isEqualTo(Yard.MONDAY);
    assertThat(app.get(NextStacks.class).of(yard.site(), "Q", null, Batch.NONE).date())
        .isEqualTo(Yard.TUESDAY);
  }

  @Test
  void loadsThatFollowADraftDoNotBarItsRelease() {
    release("P,11");
    Run draft = app.run(yard.site(), "assign", "keep", "stacks");
    load("P", "A1", 3);

    yard.release(draft);

    assertThat(left("P")).containsExactly("A1 1", "A2 7");
  }
}
