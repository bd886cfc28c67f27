package io.stackyard.stacks.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.store.Run;
import io.stackyard.tables.BadInputException;
import io.stackyard.testing.Application;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LedgerTest {
  private static final String DRIVER = "driver";

  private final Application app = Application.shared();
  private final Yard yard = new Yard(app);
  private final Ledger ledger = app.get(Ledger.class);
  private final PutAways putAways = app.get(PutAways.class);

  @AfterEach
  void theLedgerBalances() {
    yard.assertLedgerBalances();
  }

  @Test
  void aRepeatedConfirmationBooksOnce() {
    Run run = yard.release(yard.plan(Yard.MONDAY));
    putAways.confirm(run, DRIVER, "A1", 3);
    assertThat(putAways.confirm(run, DRIVER, "A1", 3)).isEmpty();
    assertThat(yard.stock()).containsExactly("A10 OLD 3", "A1 P 3");
    putAways.confirmAll(run, DRIVER);
    assertThat(putAways.confirmAll(run, DRIVER)).isEmpty();
    assertThat(yard.stock()).containsExactly("A10 OLD 3", "A1 P 4", "A2 P 4", "A1+A2 P 3");
    assertThat(yard.reserved()).isEmpty();
  }

  @Test
  void aDraftCannotBePutAway() {
    Run draft = yard.plan(Yard.MONDAY);
    assertThatThrownBy(() -> putAways.confirmAll(draft, DRIVER))
        .hasMessageContaining("not released");
  }

  @Test
  void aTopNeedsTwoFullStacks() {
    Run run = yard.release(yard.plan(Yard.MONDAY));
    assertThatThrownBy(() -> putAways.confirm(run, DRIVER, "A2", null))
        .hasMessageContaining("A1 must be full");
    assertThat(yard.stock()).containsExactly("A10 OLD 3");
  }

  @Test
  void aTopUpObeysTheCapacityAsItIsNow() {
    yard.take("storage", Yard.STORAGE + Yard.MONDAY + ",OLD,1\n");
    Run run = yard.release(yard.plan(Yard.MONDAY));
    ledger.count(yard.site(), DRIVER, "A10", "OLD", 4, null);
    assertThatThrownBy(() -> putAways.confirm(run, DRIVER, "A10", null))
        .hasMessageContaining("does not hold A10");
    assertThat(yard.reserved()).hasSize(1).doesNotContain("A10");
  }

  @Test
  void aShipmentFollowsThePickOrderAndCountsOnce() {
    putAways.confirmAll(yard.release(yard.plan(Yard.MONDAY)), DRIVER);
    assertThatThrownBy(() -> ledger.ship(yard.site(), DRIVER, "P", 1, "A1", null))
        .hasMessageContaining("bears the top");
    ledger.ship(yard.site(), DRIVER, "P", 5, null, "note 7");
    ledger.ship(yard.site(), DRIVER, "P", 5, null, "note 7");
    assertThatThrownBy(() -> ledger.ship(yard.site(), DRIVER, "P", 7, null, null))
        .hasMessageContaining("holds 6 columns of P, not 7");
    assertThat(yard.stock()).containsExactly("A10 OLD 3", "A1 P 2", "A2 P 4");
  }

  @Test
  void movedStockKeepsItsAgeAndThePlanGivesWayToIt() {
    yard.release(yard.plan(Yard.MONDAY));
    move("A10", "A1");
    assertThat(yard.reserved()).startsWith("A2").doesNotContain("A1");
    move("A1", "side");
    move("side", "A7");
    assertThat(yard.data().table(StackTables.STOCK).cells())
        .containsExactly(List.of("A7", "OLD", "3", "2026-01-05", "1", "", "", ""));
  }

  private void move(String from, String to) {
    ledger.move(yard.site(), DRIVER, List.of(new Ledger.Move("OLD", from, to, 3)), null);
  }

  @Test
  void aCountLowerThanTheBookIsAcceptedAndAnImpossibleOneIsNot() {
    ledger.count(yard.site(), DRIVER, "A10", "OLD", 1, null);
    assertThatThrownBy(() -> ledger.count(yard.site(), DRIVER, "A10", "OLD", 5, null))
        .hasMessageContaining("capacity is 4");
    assertThat(yard.stock()).containsExactly("A10 OLD 1");
  }

  @Test
  void aBlankReferenceIsNoneAndADeliveryNoteHasSeveralLines() {
    ledger.count(yard.site(), DRIVER, "A1", "P", 4, null);
    ledger.ship(yard.site(), DRIVER, "OLD", 1, null, "");
    ledger.ship(yard.site(), DRIVER, "P", 1, null, " ");
    ledger.ship(yard.site(), DRIVER, "P", 1, null, "");
    ledger.ship(yard.site(), DRIVER, "OLD", 1, null, "DN-1");
    ledger.ship(yard.site(), DRIVER, "p", 1, null, "DN-1");

    assertThat(ledger.ship(yard.site(), DRIVER, "P", 1, null, "DN-1")).isEmpty();
    assertThatThrownBy(() -> ledger.ship(yard.site(), DRIVER, "OLD", 2, null, "DN-1"))
        .isInstanceOf(ConflictException.class)
        .hasMessageContaining("was booked with 1 columns of OLD, not 2");
    assertThat(yard.stock()).containsExactly("A10 OLD 1", "A1 P 1");
  }

  @Test
  void aBookingTakesOnlyValuesThatAFileCouldHold() {
    for (String bad : List.of("x".repeat(1500), "a\0b")) {
      assertThatThrownBy(() -> ledger.count(yard.site(), DRIVER, "A1", bad, 1, null))
          .isInstanceOf(BadInputException.class);
      assertThatThrownBy(() -> ledger.count(yard.site(), DRIVER, "A1", "P", 1, bad))
          .isInstanceOf(BadInputException.class);
    }
    assertThat(yard.stock()).containsExactly("A10 OLD 3");
  }
}
