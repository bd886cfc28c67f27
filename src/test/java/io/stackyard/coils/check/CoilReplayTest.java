package io.stackyard.coils.check;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.CoilWarehouse;
import io.stackyard.coils.model.Size;
import io.stackyard.coils.model.TinyWorks;
import io.stackyard.coils.model.Works;
import io.stackyard.solver.BrokenRuleException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoilReplayTest {
  private static final Size SMALL = new Size(1, 1);
  private static final Works WORKS =
      new Works(
          TinyWorks.MONDAY,
          2,
          List.of(
              new CoilWarehouse("mill", Map.of(SMALL, 2)),
              new CoilWarehouse("quay", Map.of(SMALL, 1)),
              new CoilWarehouse("yard", Map.of(SMALL, 1))),
          List.of(
              new Coil("A", SMALL, 0, -1, 1, 1, 1, Set.of(1), true, Map.of()),
              new Coil("B", SMALL, 0, 0, 0, 5, Coil.ANYWHERE, Set.of(), false, Map.of(2, 2))),
          2,
          1);

  /** Steps are as in {@code 0 A mill quay} for a relocation, and {@code 1 A} for a dispatch. */
  private static CoilPlan plan(String steps) {
    List<CoilPlan.Relocation> relocations = new ArrayList<>();
    List<CoilPlan.Dispatch> dispatches = new ArrayList<>();
    for (String step : steps.split("; ", -1)) {
      String[] words = step.split(" ", -1);
      LocalDate date = WORKS.date(Integer.parseInt(words[0]));
      if (words.length == 2) {
        dispatches.add(new CoilPlan.Dispatch(date, words[1]));
      } else {
        relocations.add(new CoilPlan.Relocation(date, words[1], words[2], words[3]));
      }
    }
    return CoilPlan.of(WORKS, relocations, dispatches);
  }

  @ParameterizedTest
  @CsvSource({
    "0 B, A has not left",
    "1 A, A leaves from the wrong warehouse",
    "0 A mill quay; 0 A, A leaves outside its window",
    "0 A mill yard, A is not allowed in yard",
    "0 A yard quay, A is not in yard",
    "0 B mill mill, B goes to no other warehouse",
    "0 B mill quay; 0 B quay mill, B is relocated twice",
    "0 B mill yard, yard has no slots",
    "0 A mill quay; 0 B mill quay, quay has no slots",
    "0 B; 1 B, B is not in stock",
    "1 A mill quay; 1 A; 1 B, the dispatches exceed",
    "0 A mill quay; 0 B mill quay; 0 C mill quay, the relocations exceed",
    "2 B, is not a day of the plan"
  })
  void refuses(String steps, String rule) {
    assertThatThrownBy(() -> CoilReplay.check(WORKS, plan(steps)))
        .isInstanceOf(BrokenRuleException.class)
        .hasMessageContaining(rule);
  }

  @Test
  void refusesToMoveACoilThatStays() {
    Works free =
        WORKS.withCoils(List.of(new Coil("A", SMALL, 0, -1, 9, 9, 1, Set.of(), true, Map.of())));

    assertThatThrownBy(() -> CoilReplay.check(free, plan("0 A mill quay; 1 A quay yard")))
        .hasMessageContaining("must stay");
  }

  @Test
  void refusesABoundAboveTheTotal() {
    CoilPlan plan = plan("1 A mill quay; 1 A");
    CoilReplay.check(WORKS, plan.withBound(1));

    assertThatThrownBy(() -> CoilReplay.check(WORKS, plan.withBound(2)))
        .hasMessageContaining("bound");
  }
}
