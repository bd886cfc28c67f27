package io.stackyard.stacks.operation;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.catalog.Json;
import io.stackyard.operation.Alert;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.MissingException;
import io.stackyard.operation.Outcome;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.book.Deviation;
import io.stackyard.stacks.catalog.Housekeeping;
import io.stackyard.stacks.catalog.Simulation;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.operation.books.Reservations;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Load;
import io.stackyard.stacks.operation.floor.PaperConfirmations;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.plans.PlanUpkeep;
import io.stackyard.stacks.operation.plans.Shortfalls;
import io.stackyard.stacks.operation.reports.Recalls;
import io.stackyard.stacks.web.PlanChange;
import io.stackyard.store.Entry;
import io.stackyard.store.Run;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Sheet;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BatchesTest {
  private final BatchYard site = new BatchYard();

  @AfterEach
  void theRecordIsSound() {
    site.assertSound();
  }

  private void stock(String... rows) {
    site.yard.take("stock", BatchYard.STOCK + String.join("\n", rows) + "\n");
  }

  @Test
  void aTopUpKeepsEachBatchAndIsShippedFromTheFront() {
    stock("A1,P,1,2026-01-05,L1,2190-01-01");
    site.load("A1", 3, "L2");
    assertThat(site.rows()).containsExactly("A1 1 L1", "A1 3 L2");
    Entry mistake = site.ship(4, "DN 6");
    site.reverse(mistake);
    assertThat(site.rows()).containsExactly("A1 1 L1", "A1 3 L2");
    assertThat(site.recall("l1").stock())
        .containsExactly(
            new Recalls.BatchPlace("P", "A1", 1, LocalDate.parse("2190-01-01"), false, List.of()));
    site.ship(2, "DN 7");
    Recalls.Recall recall = site.recall("L2");
    assertThat(List.of(recall.received(), recall.inStock(), recall.shipped()))
        .containsExactly(3L, 1L, 2L);
    assertThat(recall.shipments())
        .extracting(Recalls.BatchShipment::reference)
        .containsExactly("DN 7");
  }

  @Test
  void heldStockHoldsWhatIsBehindAndBeneathIt() {
    stock(
        "A1,P,4,2026-01-01,L1,",
        "A2,P,4,2026-01-02,L1,",
        "A1+A2,P,2,2026-01-03,L2,",
        "A4,P,1,2026-01-04,L1,",
        "A4,P,1,2026-01-05,L2,",
        "A4,P,1,2026-01-06,L3,");
    long hold = site.hold("L2", null);
    assertThat(site.hold("l2", null)).isEqualTo(hold);
    List<String> before = site.rows();
    assertThatThrownBy(() -> site.ship(2, null))
        .isInstanceOf(ConflictException.class)
        .hasMessageContaining("1 columns of P that may leave");
    assertThatThrownBy(() -> site.load("A4", 1, "L3")).hasMessageContaining("A4 is on hold");
    assertThat(site.rows()).isEqualTo(before);
    site.ship(1, null);
    assertThat(site.recall("L3").inStock()).isZero();
    site.load("A7", 2, "L2");
    assertThatThrownBy(() -> site.ship(1, null)).isInstanceOf(ConflictException.class);
    site.lift(hold);
    site.lift(hold);
    site.ship(14, null);
    assertThat(site.hold("L2", null)).isNotEqualTo(hold);
  }

  @Test
  void aHeldStackIsNeitherMovedNorToppedUpAndOutlastsACount() {
    stock("A1,P,1,2026-01-01,,");
    site.release("3,");
    assertThat(site.yard.reserved()).containsExactly("A1");
    site.hold(null, "a1");
    assertThat(site.yard.reserved()).hasSize(1).doesNotContain("A1");
    stock("A1,P,2,2026-01-01,,");
    assertThatThrownBy(() -> site.move("A1", "side", 1)).hasMessageContaining("on hold");
    assertThat(
            site.app
                .get(Runs.class)
                .result(site.app.run(site.site(), "housekeep"), Housekeeping.class)
                .moves())
        .isEmpty();
  }

  @Test
  void aStackHoldOutlastsTheLossOfItsBlockInASimulation() {
    stock("A1,P,2,2026-01-01,L1,");
    site.yard.take("shipping", Yard.STORAGE + "2190-01-01,P,2\n");
    site.hold(null, "A1");
    Run run =
        site.app.run(
            site.site(), "simulate", "date", "2190-01-01", "lost-blocks", "A", "rounds", "2");
    assertThat(site.app.get(Runs.class).result(run, Simulation.class).days().get(0).missing())
        .isEqualTo(2);
  }

  @Test
  void aBatchThatIsHeldBeforeItArrivesGetsStacksOfItsOwn() {
    Run run = site.release("2,L1", "2,L2");
    assertThat(site.yard.reserved()).hasSize(1);
    site.hold("L2", null);
    assertThat(site.next("L2")).isNotEqualTo(site.next("L1"));
    String own = site.next("L2");
    assertThat(site.load(own, 1, "L2").deviation()).isNull();
    assertThat(site.next("L2")).isEqualTo(own);
    site.app
        .get(PaperConfirmations.class)
        .confirmAll(
            site.app.get(Releases.class).continuation(run).orElseThrow(), Sender.of("clerk"));
    site.ship(2, null);
    assertThat(site.rows()).containsExactly(own + " 2 L2");
  }

  @Test
  void paperBooksTheBatchesOfTheListInTheirOrder() {
    site.app
        .get(PaperConfirmations.class)
        .confirmAll(site.release("5,L1", "4,L2"), Sender.of("clerk"));
    assertThat(site.rows()).containsExactly("A1 4 L1", "A2 1 L1", "A2 3 L2", "A1+A2 1 L2");
  }

  @Test
  void batchesThatAreNotMixedGetASequenceEachAndThePlanSaysWhatThatCosts() {
    site.set("mix_batches", "no");
    Plan plan = site.app.get(Runs.class).result(site.release("2,L1", "2,L2"), Plan.class);
    assertThat(plan.sequences()).extracting(Sequence::batch).containsExactly("L1", "L2");
    assertThat(requireNonNull(plan.mixed()).availableAfter() - plan.availableAfter()).isEqualTo(8);
    assertThat(new PlanChange(plan, plan).moves()).isEmpty();
    site.reverse(site.load("A1", 2, "L1").entry());
    site.load("A1", 1, null);
    assertThatThrownBy(() -> site.load("A1", 1, "L2")).hasMessageContaining("another batch");
    assertThat(site.load("A5", 1, "L9").deviation()).isEqualTo(Deviation.UNLISTED);
    assertThat(List.of(site.next("L1"), site.next("L2"))).containsExactly("A1", "A2");
    assertThat(site.app.get(PlanUpkeep.class).lagsBehindList(site.site(), BatchYard.MONDAY))
        .isFalse();
  }

  @Test
  void scannedBatchesShareALineThatNamesNone() {
    site.set("mix_batches", "no");
    site.release("7,");
    assertThat(site.load("A1", 2, "L1").deviation()).isNull();
    assertThat(List.of(site.next("L1"), site.next("L2"))).containsExactly("A1", "A2");
    assertThat(site.load("A2", 2, "L2").deviation()).isNull();
    assertThat(site.yard.reserved()).doesNotContain("A1");
    assertThat(site.app.get(PlanUpkeep.class).lagsBehindList(site.site(), BatchYard.MONDAY))
        .isFalse();
  }

  @Test
  void whatExpiresFirstIsPickedFirstAndWhatHasExpiredStays() {
    LocalDate today = site.app.get(Sites.class).today(site.site());
    stock(
        "A1,P,2,2020-01-01,GONE," + today.minusDays(1),
        "A3,P,2,2020-01-02,LATE," + today.plusDays(90),
        "A5,P,2,2020-01-03,SOON," + today.plusDays(20));
    assertThat(site.yard.alerts())
        .contains(Alert.Kind.EXPIRED_STOCK)
        .doesNotContain(Alert.Kind.EXPIRING_STOCK);
    site.yard.take("settings", "setting,value\npick_by,expires\nexpiry_alert_days,20\n");
    assertThat(site.yard.alerts()).contains(Alert.Kind.EXPIRING_STOCK);
    site.ship(3, null);
    assertThat(site.rows()).containsExactly("A1 2 GONE", "A3 1 LATE");
    assertThatThrownBy(() -> site.ship(2, null)).isInstanceOf(ConflictException.class);
  }

  @Test
  void badInputIsNamedAndChangesNothing() {
    stock("A1,P,2,2026-01-01,LOT1,2190-01-01");
    int entries = site.yard.journal().size();
    assertThatThrownBy(
            () ->
                site.yard.take(
                    "storage", BatchYard.STORAGE + Yard.MONDAY + ",P,1,LOT1,2190-02-02\n"))
        .hasMessageContainingAll("storage", "row 2", "2190-01-01");
    assertThatThrownBy(
            () ->
                site.app
                    .get(Bookings.class)
                    .putAway(
                        site.site(),
                        Sender.of("driver"),
                        new Load("P", "A1", 1, null, "LOT1", LocalDate.parse("2190-02-02"))))
        .hasMessageContaining("expires on 2190-01-01");
    assertThatThrownBy(() -> site.hold("LOT2", null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Did you mean \"LOT1\"");
    assertThatThrownBy(() -> site.hold(null, "A2")).hasMessageContaining("A2 is empty");
    assertThatThrownBy(() -> site.hold(null, null)).hasMessageContaining("a batch or a stack");
    assertThatThrownBy(() -> site.lift(1)).isInstanceOf(MissingException.class);
    assertThatThrownBy(() -> site.recall("X")).isInstanceOf(MissingException.class);
    assertThat(site.yard.journal()).hasSize(entries);
  }

  @Test
  void shipmentsMakeRoomForWhatIsUnplacedAndTheRestIsBookedInTheSideArea() {
    stock(
        IntStream.rangeClosed(1, 10)
            .mapToObj(i -> "A%d,OLD,4,2026-01-%02d,,".formatted(i, i))
            .toArray(String[]::new));
    site.yard.take("shipping", Yard.STORAGE + Yard.MONDAY + ",OLD,5\n");
    Run run = site.release("6,L1");
    assertThat(
            site.app
                .get(Shortfalls.class)
                .cleared(
                    site.site(),
                    BatchYard.MONDAY,
                    site.app.get(Reservations.class).left(site.site())))
        .hasValue(4);
    site.app.get(Bookings.class).ship(site.site(), Sender.of("driver"), "OLD", 5, null);
    site.load(site.next("L1"), 4, "L1");
    site.app.get(PaperConfirmations.class).confirm(run, Sender.of("clerk"), "side", null);
    assertThat(site.rows()).containsExactly("A1 4 L1", "side 2 L1");
  }

  @Test
  void aSiteWithoutBatchesIsShownNone() {
    assertThat(Sheet.of(site.yard.data().table(StackTables.STOCK)).headers())
        .containsExactly("stack", "product", "columns", "received", "sequence");
    Outcome<?> plan =
        site.app.get(Runs.class).outcome(site.yard.release(site.yard.plan(Yard.MONDAY)));
    assertThat(plan.sheets().get(0).headers()).endsWith("unplaced");
    assertThat(Json.write(List.of(plan.result(), site.app.get(Reservations.class).of(site.site()))))
        .doesNotContain("batch", "mixed");
  }
}
