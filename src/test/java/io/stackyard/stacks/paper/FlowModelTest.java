package io.stackyard.stacks.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.LinearProgram;
import io.stackyard.solver.Progress;
import io.stackyard.solver.Status;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.firstfit.PinnedStarts;
import io.stackyard.stacks.model.BruteForce;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.MethodReport;
import io.stackyard.stacks.model.MethodReport.Model;
import io.stackyard.stacks.model.MethodReport.Outcome;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.model.ProductRules;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.Step;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.TinyDays;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.stacks.paper.FlowSolver.Solution;
import io.stackyard.stacks.paper.Subproblem.Value;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class FlowModelTest {
  private static final int DAYS = Integer.getInteger("days", 40);

  private static Budget ample() {
    return Budget.start(Limits.ofIterations(1_000_000, 0), Progress.NONE);
  }

  private static Plan solved(Day day) {
    Plan plan = Slap.improve(day, FirstFit.plan(day), ample());
    PlanChecker.check(day, plan);
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    return plan;
  }

  private static Stack stack(String name, String block, int position, int capacity) {
    return new Stack(name, block, position, "D1", capacity, false);
  }

  private static Day day(List<Stack> stacks, Stock stock, Demand... storage) {
    return new Day(Warehouse.of(Layout.byPosition(stacks)), stock, List.of(storage), List.of());
  }

  @Test
  void example41NeedsTheTopOfStacksTwoAndThree() {
    List<Stack> stacks =
        List.of(
            stack("1", "A", 1, 4),
            stack("2", "B", 1, 4),
            stack("3", "B", 2, 4),
            stack("4", "C", 1, 4));
    Plan plan = solved(day(stacks, Stock.EMPTY, new Demand("P1", 8), new Demand("P2", 10)));
    assertThat(plan.unplaced()).isZero();
    assertThat(plan.score()).isZero();
    assertThat(plan.sequences().get(0).stacks())
        .extracting(Step::stack)
        .containsExactlyInAnyOrder("1", "4");
    assertThat(plan.sequences().get(1).stacks()).extracting(Step::top).containsExactly(0, 2);
  }

  @Test
  void figure3KeepsTheContiguousPairForTomorrow() {
    List<Stack> stacks =
        IntStream.rangeClosed(1, 6).mapToObj(s -> stack("" + s, "A", s, 3)).toList();
    LocalDate received = LocalDate.of(2026, 2, 20);
    Stock stock =
        new Stock(
            List.of(
                new Lot(Place.ground(2), "OLD", 3, received, 1),
                new Lot(Place.ground(4), "OLD", 3, received, 2)));
    Plan plan = solved(day(stacks, stock, new Demand("P1", 6)));
    assertThat(plan.score()).isEqualTo(9);
    assertThat(plan.sequences().get(0).stacks())
        .extracting(Step::stack)
        .containsExactlyInAnyOrder("4", "6");
  }

  @Test
  void theLastStackMayLeaveMoreThanItsGroundFree() {
    Plan plan =
        solved(
            day(
                List.of(stack("1", "A", 1, 4), stack("2", "A", 2, 4)),
                Stock.EMPTY,
                new Demand("P1", 5)));
    assertThat(plan.unplaced()).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void thePlainModelReachesTheBruteForceOptimum(boolean successors) {
    for (int seed = 0; seed < 2 * DAYS; seed++) {
      Day day = TinyDays.day(seed, successors, 7, 3);
      Plan optimum = BruteForce.best(day).orElseThrow();
      Plan plan = solved(day);
      assertThat(List.of(plan.unplaced(), plan.score()))
          .as("seed %d", seed)
          .containsExactly(optimum.unplaced(), optimum.score());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void slapOReachesItsOwnOptimum(boolean successors) {
    reachesItsOwnOptimum(Formulation.SLAP_O, successors);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void slapCReachesItsOwnOptimum(boolean successors) {
    reachesItsOwnOptimum(Formulation.SLAP_C, successors);
  }

  private static void reachesItsOwnOptimum(Formulation kernel, boolean successors) {
    for (int seed = 0; seed < DAYS; seed++) {
      Formulation formulation = seed % 2 == 0 ? kernel : kernel.withReward();
      Day day = TinyDays.day(1000 + seed, successors, 7, 3);
      Value optimum = bruteForce(day, formulation);
      Plan plan = new Slap(formulation, 2, 0.5).plan(day, ample());
      PlanChecker.check(day, plan);
      MethodReport.Phase last = plan.report().phases().get(1);
      Model full = last.models().get(0);
      assertThat(new Value(last.unplaced(), last.objective()))
          .as("seed %d", seed)
          .isEqualTo(optimum);
      assertThat(full.outcome()).isEqualTo(Outcome.SOLVED);
      assertThat(full.bound()).isEqualTo(optimum.objective());
      assertThat(optimum.betterThan(value(day, plan, formulation))).isFalse();
      assertThat(plan.report().objective()).isEqualTo(value(day, plan, formulation).objective());
      assertThat(plan.bound()).isNull();
    }
  }

  private static Value bruteForce(Day day, Formulation formulation) {
    Value[] optimum = {new Value(Long.MAX_VALUE, 0)};
    BruteForce.everyPlan(
        day,
        plan -> {
          Value value = value(day, plan, formulation);
          if (value.betterThan(optimum[0]) && allows(formulation, day, plan)) {
            optimum[0] = value;
          }
        });
    return optimum[0];
  }

  private static boolean allows(Formulation formulation, Day day, Plan plan) {
    return !formulation.topLevelConstraints() || obeysTopLevel(day, plan);
  }

  /** The objective, read off the finished plan. */
  private static Value value(Day day, Plan plan, Formulation formulation) {
    long objective = formulation.reward() ? plan.availableAfter() : plan.score();
    for (Sequence sequence : plan.sequences()) {
      ProductRules rules = day.warehouse().rules(sequence.product());
      List<Integer> path = path(day, sequence);
      for (int n = 1; n < path.size(); n++) {
        if (formulation.contiguityTerm() && day.layout().contiguous(path.get(n - 1), path.get(n))) {
          objective++;
        }
        if (formulation.reward()
            && path.subList(n - 1, n + 1).stream()
                .map(day.layout()::stack)
                .allMatch(rules::prefers)) {
          objective += rules.delta();
        }
      }
    }
    return new Value(plan.unplaced(), objective);
  }

  private static boolean obeysTopLevel(Day day, Plan plan) {
    for (Sequence sequence : plan.sequences()) {
      int product = day.indexOf(sequence.goods());
      List<Integer> path = path(day, sequence);
      for (int early = 0; early < path.size() && day.pinned(product).length == 0; early++) {
        for (int late = early + 2; late < path.size(); late++) {
          int i = path.get(early);
          int j = path.get(late);
          boolean arc =
              day.successors().allow(i, j) || (day.isEmpty(i) && day.successors().allow(j, i));
          if (arc && day.layout().contiguous(i, j)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static List<Integer> path(Day day, Sequence sequence) {
    return sequence.stacks().stream().map(step -> day.layout().indexOf(step.stack())).toList();
  }

  static Stream<Formulation> formulations() {
    return Stream.of(Formulation.PLAIN, Formulation.SLAP_O, Formulation.SLAP_C)
        .flatMap(kernel -> Stream.of(kernel, kernel.withReward()));
  }

  @ParameterizedTest
  @MethodSource("formulations")
  void bothFormsReachTheSameOptimum(Formulation formulation) {
    for (int seed = 0; seed < DAYS; seed++) {
      Subproblem whole = Subproblem.whole(TinyDays.day(3000 + seed, false, 6, 3), formulation);
      Solution byArcs = optimum(whole, new ArcModel(whole));
      Solution byPaths = optimum(whole, new PathModel(whole));
      assertThat(byPaths.value()).as("seed %d", seed).isEqualTo(byArcs.value());
      assertThat(List.of(byArcs.report(), byPaths.report()))
          .as("seed %d", seed)
          .extracting(Model::outcome, Model::bound)
          .containsOnly(tuple(Outcome.SOLVED, byArcs.value().objective()));
    }
  }

  private static Solution optimum(Subproblem whole, FlowModel model) {
    int[][] start = whole.completed(PinnedStarts.of(whole.day()));
    return new FlowSolver(whole, start, 0, ample()).solve(model);
  }

  /** Pins and the reward make the order of pieces matter, though only on a few days in 100. */
  @ParameterizedTest
  @MethodSource("formulations")
  void thePathFormReachesTheBruteForceOptimum(Formulation formulation) {
    for (int seed = 0; seed < 4 * DAYS; seed++) {
      Day day = TinyDays.day(4000 + seed, false, 7, 2);
      Subproblem whole = Subproblem.whole(day, formulation);
      Solution solution = optimum(whole, new PathModel(whole));
      Value optimum = bruteForce(day, formulation);
      assertThat(solution.value()).as("seed %d", seed).isEqualTo(optimum);
      assertThat(solution.report().bound()).as("seed %d", seed).isEqualTo(optimum.objective());
      assertThat(allows(formulation, day, Plans.of(day, solution.choice()))).isTrue();
    }
  }

  @Test
  void scipAcceptsEveryStart() {
    for (int seed = 0; seed < 2 * DAYS; seed++) {
      Day day = TinyDays.day(2000 + seed, seed % 4 == 0);
      Formulation formulation = formulations().toList().get(seed / 4 % 6);
      Subproblem whole = Subproblem.whole(day, formulation);
      int[][] start = whole.completed(PinnedStarts.of(day));
      Value value = whole.value(start);
      long price = whole.priceOfAnUnplacedColumn();
      try (LinearProgram program = LinearProgram.mixedInteger()) {
        // With every variable fixed at its start, SCIP can only accept or refuse it.
        Variables variables = new Variables(program, price);
        FlowModel.of(whole).build(variables, start);
        variables
            .start()
            .forEach((variable, at) -> program.exactly(at).setCoefficient(variable, 1));
        assertThat(program.solve(ample())).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
        assertThat(Math.round(program.objective().value()))
            .as("seed %d", seed)
            .isGreaterThanOrEqualTo(value.objective() - value.unplaced() * price);
      }
    }
  }
}
