package io.stackyard.rolls.check;

import static io.stackyard.rolls.model.RatingTest.BY_HAND;
import static io.stackyard.rolls.model.TinyStocks.MONDAY;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.rolls.model.Rating;
import io.stackyard.rolls.model.Relocation;
import io.stackyard.rolls.model.Retrieval;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollPlacement;
import io.stackyard.rolls.model.ShippingList;
import io.stackyard.rolls.model.Stocking;
import io.stackyard.solver.BrokenRuleException;
import io.stackyard.solver.Status;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class RollCheckerTest {
  private static final BigDecimal BEFORE = Rating.of(BY_HAND).total();

  @Test
  void refusesMovesThatNoForkliftCouldMake() {
    refuses(1, new RollMove("A1", "S1", "S3"), "not the front roll");
    refuses(1, new RollMove("A2", "S1", "S1"), "another strip");
    refuses(1, new RollMove("B2", "S2", "S1"), "has room for 1 kg");
    refuses(1, new RollMove("A2", "S1", "S9"), "no strip S9");
    refuses(1, new RollMove("A2", "S1", null), "must not ship");
    refuses(1, new RollMove("A3", RollMove.CONVEYOR, "S3"), "not in stock");
    refuses(0, new RollMove("A2", "S1", "S3"), "more than 0");
    refuses(1, new RollMove("A2", "S1", "S3"), "E is");
  }

  @Test
  void refusesShippingOutOfTurnOrNotAtAll() {
    Retrieval early =
        new Retrieval(
            "best",
            Status.FEASIBLE,
            MONDAY,
            List.of(),
            List.of(),
            0,
            0,
            2,
            List.of(new RollMove("B2", "S2", null)));
    Retrieval partial =
        new Retrieval(
            "best",
            Status.FEASIBLE,
            MONDAY,
            List.of(),
            List.of(),
            0,
            0,
            2,
            List.of(new RollMove("A2", "S1", null)));
    assertThatThrownBy(() -> RollChecker.check(BY_HAND, ShippingList.dueBy(MONDAY), early))
        .hasMessageContaining("out of turn");
    assertThatThrownBy(() -> RollChecker.check(BY_HAND, ShippingList.dueBy(MONDAY), partial))
        .hasMessageContaining("still in stock");
  }

  @Test
  void refusesToLeaveOutARollThatFits() {
    Stocking lazy = new Stocking("best", BEFORE, BEFORE, 1, List.of(new RollPlacement("A3", null)));
    assertThatThrownBy(() -> RollChecker.check(BY_HAND, List.of(4), lazy))
        .hasMessageContaining("a strip has room");
  }

  private static void refuses(int mostMoves, RollMove move, String fault) {
    Relocation result =
        new Relocation("best", Status.FEASIBLE, BEFORE, BEFORE, List.of(move), List.of(BEFORE));
    assertThatThrownBy(() -> RollChecker.check(BY_HAND, mostMoves, result))
        .isInstanceOf(BrokenRuleException.class)
        .hasMessageContaining(fault);
  }
}
