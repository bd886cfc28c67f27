package io.stackyard.stacks.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.stacks.check.MoveChecker;
import io.stackyard.stacks.model.Mill;
import io.stackyard.stacks.model.Move;
import io.stackyard.stacks.model.Rules;
import io.stackyard.stacks.model.Stock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class HousekeeperTest {
  private static final Rules WITH_AREAS = new Rules(1000, Set.of(), 0.8, 300, 1000);

  private static List<Move> moves(Mill mill, Set<Integer> pinned, String... lots) {
    Stock stock = SmallMills.stock(mill, lots);
    List<Move> moves = new Housekeeper(mill, stock, pinned).work(() -> false);
    MoveChecker.replay(mill, stock, moves);
    return moves;
  }

  private static Move single(String product, String from, String to, int columns, long gain) {
    return new Move(product, columns, gain, List.of(new Move.Leg(from, to, columns)));
  }

  @Test
  void theBestGainForEachColumnGoesFirstAndTheThresholdItselfStays() {
    assertThat(moves(SmallMills.of(WITH_AREAS, 1, 1, 1), Set.of(), "A1 P 7", "B1 Q 8", "C1 R 2"))
        .containsExactly(single("R", "C1", "side", 2, 10), single("P", "A1", "side", 7, 10));
  }

  @Test
  void theBudgetAndTheSideAreaLimitIt() {
    String[] lots = {"A1 P 7", "B1 R 2", "side S 995"};
    assertThat(moves(SmallMills.of(WITH_AREAS, 1, 1), Set.of(), lots))
        .containsExactly(single("R", "B1", "side", 2, 10));
    assertThat(moves(SmallMills.of(WITH_AREAS.withHousekeeping(1), 1, 1), Set.of(), lots))
        .isEmpty();
  }

  @Test
  void aStackBetweenEmptyOnesMovesToALonePlaceUnlessThatIsPinned() {
    Mill mill = SmallMills.of(WITH_AREAS, 3, 1);
    assertThat(moves(mill, Set.of(), "A2 P 10")).containsExactly(single("P", "A2", "B1", 10, 20));
    assertThat(moves(mill, Set.of(3), "A2 P 10")).containsExactly(single("P", "A2", "A1", 10, 10));
  }

  @Test
  void stacksMoveWithTheirTop() {
    assertThat(moves(SmallMills.of(WITH_AREAS, 4, 2), Set.of(), "A2 P 10", "A3 P 10", "A2+A3 P 4"))
        .containsExactly(
            new Move(
                "P",
                24,
                20,
                List.of(
                    new Move.Leg("A2+A3", "B1+B2", 4),
                    new Move.Leg("A2", "B1", 10),
                    new Move.Leg("A3", "B2", 10))));
  }

  @Test
  void theCheckerRefusesEachKindOfWrongMove() {
    Mill mill = SmallMills.of(WITH_AREAS.withHousekeeping(9), 3, 1, 3);
    Stock stock = SmallMills.stock(mill, "A1 P 10", "A2 P 10", "A1+A2 P 3", "B1 Q 5", "C2 R 10");
    Map.of(
            single("P", "A2", "C1", 10, 1), "bears a top",
            single("P", "A1+A2", "side", 3, 1), "not a stack below the threshold",
            single("Q", "B1", "A1", 5, 10), "A1 is not empty",
            single("Q", "B1", "side", 4, 10), "does not hold 4",
            single("Q", "B1", "side", 5, 11), "gain is 10",
            single("Q", "B1", "A3", 5, 0), "gains no room",
            single("R", "C2", "A3", 10, 20), "exceeds its budget")
        .forEach(
            (move, rule) ->
                assertThatThrownBy(() -> MoveChecker.replay(mill, stock, List.of(move)))
                    .hasMessageContaining(rule));
  }
}
