package io.stackyard.stacks.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.catalog.Json;
import io.stackyard.solver.BrokenRuleException;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Pin;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCheckerTest {
  private static final Warehouse BLOCK =
      Warehouse.of(
          Layout.byPosition(
              IntStream.rangeClosed(1, 5)
                  .mapToObj(i -> new Stack("A" + i, "A", i, "North", 4, i == 5))
                  .toList()));
  private static final List<Demand> LIST = List.of(new Demand("P", 10), new Demand("Q", 3));
  private static final Day DAY = new Day(BLOCK, Stock.EMPTY, LIST, List.of());
  private static final Plan PLAN = Plans.of(DAY, new int[][] {{0, 1}, {2}});

  @Test
  void aValidPlanPassesWithItsFigures() {
    PlanChecker.check(DAY, PLAN);
    assertThat(PLAN)
        .extracting(Plan::availableBefore, Plan::score, Plan::unplaced)
        .containsExactly(28L, 4L, 0L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"stack\":\"A3\" | \"stack\":\"A2\" | A2 is not an empty stack",
        "\"stack\":\"A3\" | \"stack\":\"A5\" | A5 is not an empty stack",
        "\"stack\":\"A3\" | \"stack\":\"Z9\" | Z9 is no stack",
        "\"stack\":\"A2\" | \"stack\":\"A4\" | the top of A4",
        "\"ground\":3 | \"ground\":4 | the ground of A3",
        "\"product\":\"Q\" | \"product\":\"R\" | needs one sequence",
        "\"score\":4 | \"score\":5 | score is 4",
        "\"availableAfter\":4 | \"availableAfter\":8 | availableAfter is 4",
        "\"bound\":null | \"bound\":3 | the bound is below the score",
        "FEASIBLE | OPTIMAL | needs a bound"
      })
  void anAlteredPlanIsRefused(String written, String altered, String rule) {
    Plan wrong = Json.read(Json.write(PLAN).replace(written, altered), Plan.class);
    assertRefused(DAY, wrong, rule);
  }

  @Test
  void aPinAndAnOpenStackMustBeUsed() {
    assertRefused(
        new Day(BLOCK, Stock.EMPTY, LIST, List.of(new Pin("Q", 3))), PLAN, "A4 is pinned to Q");
    Stock open = new Stock(List.of(new Lot(Place.ground(3), "Q", 1, LocalDate.of(2026, 1, 5), 1)));
    assertRefused(new Day(BLOCK, open, LIST, List.of()), PLAN, "Q must start at its open stack");
  }

  private static void assertRefused(Day day, Plan plan, String rule) {
    assertThatThrownBy(() -> PlanChecker.check(day, plan))
        .isInstanceOf(BrokenRuleException.class)
        .hasMessageContaining(rule);
  }
}
