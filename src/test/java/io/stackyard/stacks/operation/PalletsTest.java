package io.stackyard.stacks.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.operation.Audit;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.ImportTerms;
import io.stackyard.operation.Runs;
import io.stackyard.operation.UndatedCountException;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Cargo;
import io.stackyard.stacks.operation.floor.Holds;
import io.stackyard.stacks.operation.floor.Load;
import io.stackyard.stacks.operation.floor.Receipt;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.outbound.Feed;
import io.stackyard.stacks.operation.outbound.FeedEvent;
import io.stackyard.stacks.operation.reports.Recalls;
import io.stackyard.store.Run;
import io.stackyard.tables.BadInputException;
import io.stackyard.testing.Application;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Single pallets, in bookings and in exports. */
class PalletsTest {
  private static final String SSCC = "340123450000000017";
  private static final String ROWS = "stack,product,received,batch,pallet\n";

  private final Application app = Application.shared();
  private final Yard yard = new Yard(app);
  private final Bookings bookings = app.get(Bookings.class);
  private final Sender driver = Sender.of("driver");

  @BeforeEach
  void open() {
    yard.take(
        "stock", ROWS + "A1,P,2026-01-05,b1,X1\nA1,P,2026-01-05,b1,X2\nA1,P,2026-01-05,b1,X3\n");
  }

  @AfterEach
  void theRecordIsSound() {
    yard.assertLedgerBalances();
  }

  private Receipt ship(String pallet) {
    return bookings.ship(
        yard.site(), driver.under("note"), new Cargo(null, null, null, pallet), null, "D1");
  }

  private Receipt putAway(String stack, String pallet) {
    return bookings.putAway(yard.site(), driver, new Load("P", stack, 1, null, "b1", null, pallet));
  }

  private List<String> pallets() {
    return yard.data().rows(StackTables.STOCK).stream()
        .map(row -> row.text("stack") + " " + row.text("pallet"))
        .toList();
  }

  @Test
  void aPalletLeavesFromTheMiddleAndOnlyOnce() {
    assertThat(ship("x2").repeated()).isFalse();
    assertThat(ship("X2").repeated()).isTrue();

    assertThat(pallets()).containsExactly("A1 X1", "A1 X3");
    assertThatThrownBy(
            () -> bookings.ship(yard.site(), driver, new Cargo(null, null, null, "X2"), null, null))
        .isInstanceOf(ConflictException.class)
        .hasMessageContainingAll("X2", "A1", "delivery D1");
    Feed.PalletStory story = app.get(Feed.class).of(yard.site(), "X2");
    assertThat(story.stack()).isNull();
    assertThat(story.delivery()).isEqualTo("D1");
    assertThat(story.events()).extracting(FeedEvent::type).containsExactly("import", "shipment");
    assertThat(app.get(Recalls.class).of(yard.site(), "b1").shipments().get(0).pallets())
        .containsExactly("X2");
  }

  @Test
  void aPalletStandsInOnePlaceAndAnSsccHasItsCheckDigit() {
    putAway("A2", "(00)" + SSCC);

    assertThatThrownBy(() -> putAway("A3", "00" + SSCC))
        .isInstanceOf(ConflictException.class)
        .hasMessageContaining("stands in A2");
    assertThatThrownBy(() -> putAway("A3", "340123450000000018"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("check digit");
    assertThatThrownBy(() -> ship("X9"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("never been seen");
    assertThat(pallets()).hasSize(4).contains("A2 " + SSCC);
  }

  @Test
  void anExportWithoutPalletsKeepsThemAndOneWithThemNamesTheRest() {
    yard.take("stock", Yard.STOCK + "A1,P,4,2026-01-05\n");
    assertThat(pallets()).containsExactly("A1 X1", "A1 X2", "A1 X3", "A1 ");

    yard.take(
        "stock",
        "stack,product,received,SSCC\nA1,P,2026-01-05,X1\nA1,P,2026-01-05,X3\nA1,P,2026-01-05,X4\nA5,P,2026-01-05,X2\n");
    assertThat(pallets()).containsExactlyInAnyOrder("A1 X1", "A1 X3", "A1 X4", "A5 X2");
    assertThat(app.get(Feed.class).of(yard.site(), "X2").batch()).isEqualTo("b1");
  }

  @Test
  void noExportFreesAHeldPallet() {
    yard.take("stock", ROWS + "A1,P,2026-01-05,b1,X1\nA2,P,2026-01-05,b2,X2\n");
    app.get(Holds.class)
        .place(yard.site(), "driver", new Holds.HoldRequest(null, "b1", null, "recall"));
    yard.take("stock", ROWS + "A5,P,2026-01-05,b2,X1\nA2,P,2026-01-05,b2,X2\n");

    assertThatThrownBy(() -> ship("X1")).hasMessageContaining("on hold");
    assertThat(ship("X2").repeated()).isFalse();
  }

  @Test
  void aHeldPalletThatWasMissedIsNotFreedByComingBack() {
    app.get(Holds.class)
        .place(yard.site(), "driver", new Holds.HoldRequest(null, null, "A1", "wet"));
    bookings.count(yard.site(), driver, "A1", "P", 1, null);
    putAway("A3", "X3");
    bookings.takeBack(yard.site(), driver, new Cargo(null, null, null, "X2"), "A5", null);

    assertThatThrownBy(() -> ship("X2")).hasMessageContaining("on hold");
    assertThatThrownBy(() -> ship("X3")).hasMessageContaining("on hold");
  }

  @Test
  void anOldExportDoesNotSwapAPalletBack() {
    ship("X3");
    putAway("A1", "X4");

    assertThatThrownBy(
            () ->
                app.take(
                    yard.site().name(),
                    Yard.files(
                        "stock",
                        ROWS
                            + "A1,P,2026-01-05,b1,X1\nA1,P,2026-01-05,b1,X2\nA1,P,2026-01-05,b1,X3\n"),
                    ImportTerms.NONE))
        .isInstanceOf(UndatedCountException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A1,P,1,2026-01-05,X1;A2,P,1,2026-01-05,x1 | row 2",
        "A1,P,2,2026-01-05,X1 | one column",
        "A1,P,1,2026-01-05,340123450000000018 | check digit"
      })
  void aWrongRowIsRefused(String rows, String why) {
    assertThatThrownBy(
            () ->
                yard.take(
                    "stock",
                    "stack,product,columns,received,pallet\n" + rows.replace(';', '\n') + "\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(why);
    assertThat(pallets()).hasSize(3);
  }

  @Test
  void theHeaderPalletStillCountsWhereItHoldsQuantities() {
    yard.take("stock", "stack,product,pallet,received\nA2,Q,3,2026-01-05\nA3,Q,4,2026-01-05\n");

    assertThat(yard.stock()).containsExactly("A2 Q 3", "A3 Q 4");
    yard.take(
        "stock",
        "stack,product,Pallet,Quantity,received\nA2,Q,EUR,1,2026-01-05\nA3,Q,EUR,2,2026-01-05\n");
    assertThat(yard.stock()).containsExactly("A2 Q 1", "A3 Q 2");
  }

  @Test
  void aPlanIsMadeOnLotsAndCanBeReleased() {
    Run run = yard.release(yard.plan(Yard.MONDAY));

    assertThat(app.get(Runs.class).input(run).rows(StackTables.STOCK)).hasSize(1);
    assertThat(app.get(Audit.class).verify(run).problems()).isEmpty();
  }
}
