package io.stackyard.stacks.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.PaperConfirmations;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.store.Run;
import io.stackyard.tables.BadInputException;
import io.stackyard.testing.Application;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BookingsTest {
  private static final String DRIVER = "driver";

  private final Application app = Application.shared();
  private final Yard yard = new Yard(app);
  private final Bookings bookings = app.get(Bookings.class);
  private final PaperConfirmations paper = app.get(PaperConfirmations.class);

  @AfterEach
  void theLedgerBalances() {
    yard.assertLedgerBalances();
  }

  @Test
  void aRepeatedConfirmationBooksOnce() {
    Run run = yard.release(yard.plan(Yard.MONDAY));
    paper.confirm(run, Sender.of(DRIVER), "A1", 3);
    assertThat(paper.confirm(run, Sender.of(DRIVER), "A1", 3)).isEmpty();
    assertThat(yard.stock()).containsExactly("A10 OLD 3", "A1 P 3");
    paper.confirmAll(run, Sender.of(DRIVER));
    assertThat(paper.confirmAll(run, Sender.of(DRIVER))).isEmpty();
    assertThat(yard.stock()).containsExactly("A10 OLD 3", "A1 P 4", "A2 P 4", "A1+A2 P 3");
    assertThat(yard.reserved()).isEmpty();
  }

  @Test
  void aDraftCannotBePutAway() {
    Run draft = yard.plan(Yard.MONDAY);
    assertThatThrownBy(() -> paper.confirmAll(draft, Sender.of(DRIVER)))
        .hasMessageContaining("not released");
  }

  @Test
  void aTopNeedsTwoFullStacks() {
    Run run = yard.release(yard.plan(Yard.MONDAY));
    assertThatThrownBy(() -> paper.confirm(run, Sender.of(DRIVER), "A2", null))
        .hasMessageContaining("A1 must be full");
    assertThat(yard.stock()).containsExactly("A10 OLD 3");
  }

  @Test
  void aTopUpObeysTheCapacityAsItIsNow() {
    yard.take("storage", Yard.STORAGE + Yard.MONDAY + ",OLD,1\n");
    Run run = yard.release(yard.plan(Yard.MONDAY));
    bookings.count(yard.site(), Sender.of(DRIVER), "A10", "OLD", 4, null);
    assertThatThrownBy(() -> paper.confirm(run, Sender.of(DRIVER), "A10", null))
        .hasMessageContaining("does not hold A10");
    assertThat(yard.reserved()).hasSize(1).doesNotContain("A10");
  }

  @Test
  void aShipmentFollowsThePickOrderAndCountsOnce() {
    paper.confirmAll(yard.release(yard.plan(Yard.MONDAY)), Sender.of(DRIVER));
    assertThatThrownBy(() -> bookings.ship(yard.site(), Sender.of(DRIVER), "P", 1, "A1"))
        .hasMessageContaining("bears the top");
    bookings.ship(yard.site(), Sender.of(DRIVER).under("note 7"), "P", 5, null);
    bookings.ship(yard.site(), Sender.of(DRIVER).under("note 7"), "P", 5, null);
    assertThatThrownBy(() -> bookings.ship(yard.site(), Sender.of(DRIVER), "P", 7, null))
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
        .containsExactly(List.of("A7", "OLD", "3", "2026-01-05", "1", "", "", "", "", ""));
  }

  private void move(String from, String to) {
    bookings.move(yard.site(), Sender.of(DRIVER), "OLD", from, to, 3);
  }

  @Test
  void aCountLowerThanTheBookIsAcceptedAndAnImpossibleOneIsNot() {
    bookings.count(yard.site(), Sender.of(DRIVER), "A10", "OLD", 1, null);
    assertThatThrownBy(() -> bookings.count(yard.site(), Sender.of(DRIVER), "A10", "OLD", 5, null))
        .hasMessageContaining("capacity is 4");
    assertThat(yard.stock()).containsExactly("A10 OLD 1");
  }

  @Test
  void aBlankReferenceIsNoneAndADeliveryNoteHasSeveralLines() {
    bookings.count(yard.site(), Sender.of(DRIVER), "A1", "P", 4, null);
    bookings.ship(yard.site(), Sender.of(DRIVER).under(""), "OLD", 1, null);
    bookings.ship(yard.site(), Sender.of(DRIVER).under(" "), "P", 1, null);
    bookings.ship(yard.site(), Sender.of(DRIVER).under(""), "P", 1, null);
    bookings.ship(yard.site(), Sender.of(DRIVER).under("DN-1"), "OLD", 1, null);
    bookings.ship(yard.site(), Sender.of(DRIVER).under("DN-1"), "p", 1, null);

    assertThat(bookings.ship(yard.site(), Sender.of(DRIVER).under("DN-1"), "P", 1, null).repeated())
        .isTrue();
    assertThatThrownBy(
            () -> bookings.ship(yard.site(), Sender.of(DRIVER).under("DN-1"), "OLD", 2, null))
        .isInstanceOf(ConflictException.class)
        .hasMessageContaining("was booked with 1 columns of OLD, not 2");
    assertThat(yard.stock()).containsExactly("A10 OLD 1", "A1 P 1");
  }

  @Test
  void aBookingTakesOnlyValuesThatAFileCouldHold() {
    for (String bad : List.of("x".repeat(1500), "a\0b")) {
      assertThatThrownBy(() -> bookings.count(yard.site(), Sender.of(DRIVER), "A1", bad, 1, null))
          .isInstanceOf(BadInputException.class);
      assertThatThrownBy(
              () -> bookings.count(yard.site(), Sender.of(DRIVER).under(bad), "A1", "P", 1, null))
          .isInstanceOf(BadInputException.class);
    }
    assertThat(yard.stock()).containsExactly("A10 OLD 3");
  }
}
