package io.stackyard.stacks.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.operation.Yard;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.store.Run;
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
  void twoDriversAddUpAndARepeatedLoadBooksOnce() {
    Run run = yard.release(yard.plan(Yard.MONDAY));
    putAways.add(run, DRIVER, "A1", 1, "first load");
    putAways.add(run, DRIVER, "A1", 1, "second load");
    assertThat(putAways.add(run, DRIVER, "A1", 1, "first load")).isEmpty();
    assertThatThrownBy(() -> putAways.add(run, DRIVER, "A1", 3, "third load"))
        .hasMessageContaining("2 columns left");
    assertThat(yard.stock()).containsExactly("A10 OLD 3", "A1 P 2");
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
    assertThatThrownBy(() -> putAways.confirmAll(run, DRIVER))
        .hasMessageContaining("A10 has room for 0");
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
  void movedStockKeepsItsAgeAndAvoidsReservedStacks() {
    yard.release(yard.plan(Yard.MONDAY));
    assertThatThrownBy(() -> move("A10", "A1")).hasMessageContaining("A1 is reserved");
    move("A10", "side");
    move("side", "A5");
    assertThat(yard.data().table(StackTables.STOCK).cells())
        .containsExactly(List.of("A5", "OLD", "3", "2026-01-05", "1"));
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
}
