package io.stackyard.stacks.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Cargo;
import io.stackyard.stacks.operation.floor.Corrections;
import io.stackyard.stacks.operation.floor.Holds;
import io.stackyard.stacks.operation.floor.Load;
import io.stackyard.stacks.operation.floor.Receipt;
import io.stackyard.stacks.operation.floor.Reversals;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.plans.DayProgress;
import io.stackyard.stacks.operation.reports.Recalls;
import io.stackyard.testing.Application;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Returns, write-offs, corrections, and holds that come before their batch. */
class ReturnsTest {
  private final Application app = Application.shared();
  private final Yard yard = new Yard(app);
  private final Bookings bookings = app.get(Bookings.class);
  private final Sender driver = Sender.of("driver");

  @BeforeEach
  void open() {
    yard.take(
        "stock",
        "stack,product,columns,received,batch,expires\nA1,P,4,2026-01-05,b1,2199-01-01\nA3,P,2,2026-01-06,b2,2199-02-01\n");
  }

  @AfterEach
  void everyBatchBalances() {
    yard.assertLedgerBalances();
    Recalls.Recall recall = recall();
    assertThat(recall.received() + recall.returned())
        .isEqualTo(
            recall.inStock() + recall.shipped() + recall.writtenOff() + recall.countDifferences());
  }

  private Recalls.Recall recall() {
    return app.get(Recalls.class).of(yard.site(), "b1");
  }

  private long ship(int columns) {
    return bookings.ship(yard.site(), driver, new Cargo("P", columns), null, "D1").entry().id();
  }

  private Receipt correct(long entry, int columns) {
    return app.get(Corrections.class).correct(yard.site(), driver, entry, columns, null, null);
  }

  @ParameterizedTest
  @CsvSource({"b1,", ",D1"})
  void aReturnHasItsBatchsAgeAndIsNoProduction(@Nullable String batch, @Nullable String delivery) {
    ship(4);
    bookings.takeBack(yard.site(), driver, new Cargo("P", 2, batch, null), "A7", delivery);

    assertThat(yard.data().table(StackTables.STOCK).cells().get(0))
        .startsWith("A7", "P", "2", "2026-01-05")
        .contains("b1", "2199-01-01");
    assertThat(recall()).extracting("received", "returned", "shipped").containsExactly(4L, 2L, 4L);
    assertThat(app.get(DayProgress.class).of(yard.site(), LocalDate.parse(Yard.MONDAY)).putAway())
        .isZero();
  }

  @Test
  void noMoreComesBackThanADeliveryTookAndItsBatchMustBeClear() {
    ship(5);

    assertThatThrownBy(() -> bookings.takeBack(yard.site(), driver, new Cargo("P", 1), "A7", "D1"))
        .hasMessageContaining("b1, b2");
    assertThatThrownBy(
            () -> bookings.takeBack(yard.site(), driver, new Cargo("P", 2, "b2", null), "A7", "D1"))
        .hasMessageContaining("took 1 columns");
  }

  @Test
  void whatHasBeenReturnedDoesNotComeBackAgainByAnUndoOrACorrection() {
    long entry = ship(3);
    bookings.takeBack(yard.site(), driver, new Cargo("P", 2), "A7", "D1");

    assertThatThrownBy(() -> app.get(Reversals.class).reverse(yard.site(), driver, entry))
        .hasMessageContaining("not come back");
    assertThatThrownBy(() -> correct(entry, 1)).hasMessageContaining("not come back");
    assertThat(correct(entry, 2).repeated()).isFalse();
  }

  @Test
  void aReturnOfUnknownBatchMayBeTheRecalledOne() {
    ship(4);
    app.get(Holds.class)
        .place(yard.site(), "driver", new Holds.HoldRequest(null, "b1", null, "recall"));
    bookings.takeBack(yard.site(), driver, new Cargo("P", 1), "A7", null);

    assertThatThrownBy(() -> bookings.ship(yard.site(), driver, "P", 1, "A7"))
        .hasMessageContaining("on hold");
  }

  @Test
  void aWriteOffTakesHeldStockFirstAndOnlyAManagerUndoesIt() {
    ship(2);
    bookings.move(yard.site(), driver, "P", "A3", "A1", 2);
    app.get(Holds.class)
        .place(yard.site(), "driver", new Holds.HoldRequest(null, "b1", null, "recall"));
    long entry =
        bookings.writeOff(yard.site(), driver, new Cargo("P", 2), "A1", "scrapped").entry().id();

    assertThat(recall()).extracting("inStock", "writtenOff").containsExactly(0L, 2L);
    assertThatThrownBy(() -> app.get(Reversals.class).reverse(yard.site(), driver, entry))
        .hasMessageContaining("manager");
    app.get(Reversals.class).reverse(yard.site(), new Sender("boss", null, null, true), entry);
    assertThat(recall().stock().get(0).held()).isTrue();
  }

  @Test
  void aShipmentIsCorrectedAfterItsStackHasBeenRefilled() {
    long entry = ship(4);
    bookings.putAway(yard.site(), driver, new Load("Q", "A1", 4));

    assertThat(correct(entry, 3).repeated()).isFalse();
    assertThat(correct(entry, 3).repeated()).isTrue();
    assertThat(yard.stock()).contains("side P 1", "A1 Q 4");
    assertThat(recall().shipped()).isEqualTo(3);
    assertThatThrownBy(() -> correct(entry, 4)).hasMessageContaining("new shipment");
  }

  @Test
  void aCorrectionExplainsWhatACountHasFoundAndBarsTheUndo() {
    long entry = ship(3);
    app.clock().set(app.clock().instant().plusSeconds(60));
    bookings.count(yard.site(), driver, "A1", "P", 2, null);
    correct(entry, 2);

    assertThat(yard.stock()).contains("A1 P 2");
    assertThat(recall()).extracting("shipped", "countDifferences").containsExactly(2L, 0L);
    assertThatThrownBy(() -> app.get(Reversals.class).reverse(yard.site(), driver, entry))
        .isInstanceOf(ConflictException.class);
  }

  @Test
  void aBatchIsHeldBeforeItArrivesOnceThatIsConfirmed() {
    Holds holds = app.get(Holds.class);
    assertThatThrownBy(
            () ->
                holds.place(yard.site(), "driver", new Holds.HoldRequest(null, "b9", null, "lab")))
        .hasMessageContaining("confirm");
    holds.place(yard.site(), "driver", new Holds.HoldRequest(null, "b9", null, "lab"), true);
    bookings.putAway(yard.site(), driver, new Load("Q", "A8", 2, null, "B9", null));

    assertThatThrownBy(() -> bookings.ship(yard.site(), driver, "Q", 1, null))
        .hasMessageContaining("on hold");
  }
}
