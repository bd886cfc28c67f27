package io.stackyard.stacks.search;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.solver.Status;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.model.BruteForce;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Successors;
import io.stackyard.stacks.model.TinyDays;
import io.stackyard.stacks.model.Warehouse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class BestTest {
  private static final int DAYS = Integer.getInteger("days", 600);
  private static final int MOST_STACKS = 8;

  private static Plan planned(Day day, long iterations, long seed) {
    Plan plan = Best.plan(day, Budget.start(Limits.ofIterations(iterations, seed), Progress.NONE));
    PlanChecker.check(day, plan);
    return plan;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void provesTheBruteForceOptimum(boolean successors) {
    for (int seed = 0; seed < (successors ? DAYS / 3 : DAYS); seed++) {
      Day day = TinyDays.day(seed, successors, MOST_STACKS, 3);
      Plan optimum = BruteForce.best(day).orElseThrow();
      assertThat(planned(day, 100_000, seed))
          .as("day %d", seed)
          .extracting(Plan::status, Plan::unplaced, Plan::score, Plan::bound)
          .containsExactly(Status.OPTIMAL, optimum.unplaced(), optimum.score(), optimum.score());
    }
  }

  /** The search would hide a wrong bound, by finding the optimum before the proof begins. */
  @ParameterizedTest
  @ValueSource(strings = {"none", "stacks", "position"})
  void theProofAloneNeverCutsOffTheOptimum(String successors) {
    int improved = 0;
    int proven = 0;
    for (int seed = 0; seed < DAYS; seed++) {
      Day tiny = TinyDays.day(seed, successors.equals("stacks"), MOST_STACKS, 3);
      Day day = successors.equals("position") ? byPosition(tiny, seed) : tiny;
      Plan optimum = BruteForce.best(day).orElseThrow();
      Budget budget = Budget.start(Limits.ofIterations(1, seed), Progress.NONE);
      Incumbent incumbent = Best.start(day, TieBreak.NONE);
      Value start = incumbent.value();

      Proof fewest = new Proof(incumbent, Goal.FEWEST_UNPLACED);
      fewest.advance(Long.MAX_VALUE, budget);
      assertThat(fewest.bound()).as("day %d", seed).isLessThanOrEqualTo(optimum.unplaced());
      if (incumbent.value().unplaced() == optimum.unplaced()) {
        Proof cheapest = new Proof(incumbent, Goal.leastCost(optimum.unplaced()));
        cheapest.advance(Long.MAX_VALUE, budget);
        assertThat(day.available() - cheapest.bound())
            .as("day %d", seed)
            .isGreaterThanOrEqualTo(optimum.score());
        proven += day.available() - cheapest.bound() == optimum.score() ? 1 : 0;
      }
      improved += incumbent.value().betterThan(start) ? 1 : 0;
    }
    assertThat(improved).as("days on which first fit is not best").isGreaterThan(DAYS / 4);
    assertThat(proven).as("days on which the bound is exact").isGreaterThan(DAYS * 9 / 10);
  }

  /** The day without its pins, and with random rules for its blocks and departments. */
  private static Day byPosition(Day day, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Map<String, Set<String>> blocks = new HashMap<>();
    for (Stack from : day.layout().stacks()) {
      Stack to = day.layout().stack(random.nextInt(day.layout().size()));
      blocks.computeIfAbsent(from.block(), unseen -> new HashSet<>()).add(to.block());
    }
    return within(day, blocks, random.nextInt(3) == 0);
  }

  private static Day within(Day day, Map<String, Set<String>> blocks, boolean inDepartment) {
    Successors successors = Successors.ANY.within(day.layout(), blocks, inDepartment);
    Warehouse warehouse = new Warehouse(day.layout(), day.warehouse().products(), successors);
    return new Day(warehouse, day.stock(), day.storage(), List.of());
  }

  /** A bound that ignored the set P would be at least the free day's optimum. */
  @Test
  void provesAMillsDayOnWhichProductsStayInTheirDepartments() {
    Day free = MillDays.read(Path.of("samples/tissue"));
    Plan plan = planned(within(free, Map.of(), true), 1_000_000, 0);
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.unplaced()).isZero();
    assertThat(plan.bound()).isLessThan(planned(free, 1_000_000, 0).score());
  }

  @Test
  void aPlungeComesCloseToTheBoundFromFirstFit() {
    SplittableRandom random = new SplittableRandom(0);
    List<Stack> stacks =
        IntStream.range(0, 240)
            .mapToObj(i -> new Stack("S" + i, "B" + i / 8, i, "D", 8 + i / 8 % 4, false))
            .toList();
    List<Demand> storage =
        IntStream.range(0, 100).mapToObj(i -> new Demand("P" + i, random.nextInt(5, 45))).toList();
    Day day =
        new Day(Warehouse.of(Layout.byPosition(stacks)), new Stock(List.of()), storage, List.of());
    Incumbent incumbent = Best.start(day, TieBreak.NONE);
    long firstFit = incumbent.value().cost();
    Proof proof = new Proof(incumbent, Goal.leastCost(0));
    proof.advance(0, Budget.start(Limits.ofIterations(1, 0), Progress.NONE));
    PlanChecker.check(day, Plans.of(day, incumbent.choice()));
    assertThat(incumbent.value().cost() - proof.bound())
        .isLessThan((firstFit - proof.bound()) / 10);
  }

  /** On a roomy floor with many products, the stretches' patterns are the hard part. */
  @Test
  void aPlungeCutsLongStretchesIntoJustThePiecesThatAreTaken() {
    SplittableRandom random = new SplittableRandom(0);
    List<Stack> stacks = new ArrayList<>();
    for (int block = 0; block < 20; block++) {
      for (int i = 0; i < 20 + block % 17; i++) {
        stacks.add(new Stack(block + "-" + i, "B" + block, i, "D", 8 + block % 10, false));
      }
    }
    List<Demand> storage =
        IntStream.range(0, 100).mapToObj(i -> new Demand("P" + i, random.nextInt(5, 150))).toList();
    Day day =
        new Day(Warehouse.of(Layout.byPosition(stacks)), new Stock(List.of()), storage, List.of());
    Incumbent incumbent = Best.start(day, TieBreak.NONE);
    Proof proof = new Proof(incumbent, Goal.leastCost(0));
    proof.advance(0, Budget.start(Limits.ofIterations(1, 0), Progress.NONE));
    Plan plan = Plans.of(day, incumbent.choice());
    PlanChecker.check(day, plan);
    assertThat((double) plan.score()).isGreaterThan(0.98 * (day.available() - proof.bound()));
  }

  @Test
  void evenAbsurdValuesOfTheMasterStandForAValidPlan() {
    Day day = MillDays.read(Path.of("samples/tissue"));
    Budget budget = Budget.start(Limits.ofIterations(1, 0), Progress.NONE);
    Decomposition decomposition =
        requireNonNull(Decomposition.of(new Instance(day), Goal.leastCost(0), budget));
    double[] usage = new double[decomposition.items.size()];
    Arrays.fill(usage, 1e18);
    PlanChecker.check(day, Plans.of(day, requireNonNull(decomposition.plan(usage))));
  }

  @Test
  void aLongUnevenBlockHasACloseBoundWithoutAnyProof() {
    SplittableRandom random = new SplittableRandom(0);
    List<Stack> stacks =
        IntStream.range(0, 300)
            .mapToObj(i -> new Stack("S" + i, "B", i, "D", random.nextInt(10, 13), false))
            .toList();
    List<Demand> storage =
        IntStream.range(0, 30).mapToObj(i -> new Demand("P" + i, random.nextInt(20, 90))).toList();
    Day day =
        new Day(Warehouse.of(Layout.byPosition(stacks)), new Stock(List.of()), storage, List.of());
    Budget brief = Budget.start(Limits.ofIterations(100, 0), Progress.NONE);
    long cost = day.available() - Best.withoutProof(day, brief, TieBreak.NONE).score();
    long columns = storage.stream().mapToLong(Demand::columns).sum();
    // All products but one spoil a top of at least 10.
    assertThat(KnapsackBound.of(new Instance(day), 0)).isBetween(columns + 28 * 10, cost);
  }

  @Test
  void theTinyDaysMeetEveryRule() {
    List<Day> days =
        IntStream.range(0, DAYS)
            .mapToObj(seed -> TinyDays.day(seed, false, MOST_STACKS, 3))
            .toList();
    assertThat(days)
        .anyMatch(day -> !day.pins().isEmpty())
        .anyMatch(day -> day.open(0).filter(open -> open.top() > 0).isPresent())
        .anyMatch(day -> day.layout().stacks().stream().anyMatch(Stack::blocked))
        .anyMatch(day -> !day.warehouse().rules(day.product(0)).limits().isEmpty())
        .anyMatch(day -> BruteForce.best(day).orElseThrow().unplaced() > 0)
        .anyMatch(day -> FirstFit.plan(day).unplaced() == 0);
  }

  @Test
  void aCancelledSearchStillReturnsAValidPlan() {
    Day day = TinyDays.day(3, false);
    Budget cancelled = Budget.start(Limits.ofSeconds(3600, 0), Progress.NONE).until(() -> true);
    Plan plan = Best.plan(day, cancelled);
    PlanChecker.check(day, plan);
    assertThat(plan.sequences()).isEqualTo(FirstFit.plan(day).sequences());
  }
}
