package io.stackyard.stacks.paper;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.MethodReport.Model;
import io.stackyard.stacks.model.MethodReport.Outcome;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Successors;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.testing.Command;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SlapTest {
  private static final Slap SLAP_O = new Slap(Formulation.SLAP_O, 5, 1.0 / 3);

  /** Empty blocks of five stacks. */
  private static Day day(int stacks, int... columns) {
    List<Stack> floor =
        IntStream.range(0, stacks)
            .mapToObj(s -> new Stack("S" + s, "B" + s / 5, s % 5, "D1", 8 + s / 5 % 10, false))
            .toList();
    List<Demand> storage =
        IntStream.range(0, columns.length).mapToObj(p -> new Demand("P" + p, columns[p])).toList();
    return new Day(Warehouse.of(Layout.byPosition(floor)), Stock.EMPTY, storage, List.of());
  }

  private static Budget nodes(long nodes, Progress progress) {
    return Budget.start(Limits.ofIterations(nodes, 0), progress);
  }

  private static List<Model> models(Plan plan) {
    return plan.report().phases().stream().flatMap(phase -> phase.models().stream()).toList();
  }

  @Test
  void groupsHoldAboutEqualColumnsWithTheLargestFirst() {
    assertThat(Groups.of(day(5, 10, 60, 30, 20, 30, 30), 3))
        .containsExactly(new int[] {1}, new int[] {2, 4}, new int[] {5, 3, 0});
    assertThat(Groups.of(day(5, 1, 900), 5)).containsExactly(new int[] {1}, new int[] {0});
  }

  @Test
  void aModelTooLargeKeepsItsStartAndSaysSo() {
    Layout floor = day(2000).layout();
    Map<Integer, List<Integer>> ahead = new HashMap<>();
    for (int stack = 0; stack < 1960; stack++) {
      ahead.put(stack, IntStream.rangeClosed(stack + 1, stack + 40).boxed().toList());
    }
    Warehouse warehouse = new Warehouse(floor, Map.of(), new Successors(ahead));
    Day day = new Day(warehouse, Stock.EMPTY, List.of(new Demand("P", 90)), List.of());
    Plan plan = SLAP_O.plan(day, nodes(1, Progress.NONE));
    PlanChecker.check(day, plan);
    assertThat(plan.unplaced()).isZero();
    assertThat(models(plan)).extracting(Model::outcome).containsOnly(Outcome.TOO_LARGE);
    assertThat(plan.report().phases().get(1).improved()).isFalse();
  }

  @Test
  void aDayWithoutProductsOrWithoutRoomGetsAPlan() {
    assertThat(SLAP_O.plan(day(5), nodes(9, Progress.NONE)).sequences()).isEmpty();
    assertThat(SLAP_O.plan(day(0, 7), nodes(9, Progress.NONE)).unplaced()).isEqualTo(7);
  }

  @Test
  void equalStretchesCountAsOne() {
    assertThat(models(SLAP_O.plan(day(2000, 90), nodes(1, Progress.NONE))))
        .extracting(Model::variables)
        .containsOnly(models(SLAP_O.plan(day(50, 90), nodes(1, Progress.NONE))).get(0).variables());
  }

  @Test
  void cancellingKeepsTheStart() {
    Day day = day(140, 200, 120, 90, 50, 30);
    Progress cancelled =
        new Progress() {
          @Override
          public void report(Update update) {}

          @Override
          public boolean cancelled() {
            return true;
          }
        };
    Plan plan = SLAP_O.plan(day, nodes(1000, cancelled));
    PlanChecker.check(day, plan);
    assertThat(plan.unplaced()).isZero();
    assertThat(models(plan)).extracting(Model::outcome).containsOnly(Outcome.STOPPED);
  }

  @Test
  void theCommandReportsThePhasesAndThePapersObjective() {
    JsonNode plan =
        Command.run(
                "assign",
                "samples/tissue",
                "--method",
                "slap-c",
                "--preference",
                "reward",
                "--groups",
                3,
                "--time-limit",
                0,
                "--json")
            .json();
    assertThat(plan.at("/report/preference").asString()).isEqualTo("reward");
    assertThat(plan.at("/report/objective").asLong())
        .isGreaterThan(plan.get("availableAfter").asLong());
    assertThat(plan.at("/report/phases/0/models").size()).isEqualTo(3);
    assertThat(plan.get("bound").isNull()).isTrue();
    assertThat(
            Command.run("assign", "samples/tissue", "--method", "slap-o", "--time-limit", 0).out())
        .contains("Phase 2 took", "did not improve on its start", "no time to build it");
  }

  @Test
  void onlyThePapersMethodsTakeItsFormOfDelta() {
    Command refused = Command.run("assign", "samples/tissue", "--preference", "reward");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("slap-o");
  }
}
