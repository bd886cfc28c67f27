package io.stackyard.stacks.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.solver.Status;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.check.WeekChecker;
import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.BruteForce;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.Hold;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lists;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Mill;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Rules;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Storing;
import io.stackyard.stacks.model.TinyDays;
import io.stackyard.stacks.model.TopUp;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.stacks.search.Best;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BatchPlanningTest {
  private static final LocalDate DATE = LocalDate.of(2026, 3, 2);
  private static final Handling APART = new Handling(false, false, List.of(), TopUp.USUAL);

  /** A tiny day whose first product comes in two batches, of which one is in stock. */
  private static Day withBatches(long seed) {
    Day plain = TinyDays.day(seed, seed % 3 == 0, 6, 2);
    List<Lot> lots =
        plain.stock().lots().stream()
            .map(
                lot ->
                    new Lot(
                        lot.place(),
                        new Demand(lot.product(), lot.columns(), Batch.of("old")),
                        lot.received(),
                        lot.sequence()))
            .toList();
    List<Demand> lines = new ArrayList<>();
    for (Demand line : plain.storage()) {
      int old = lines.isEmpty() ? line.columns() / 2 : 0;
      lines.add(new Demand(line.product(), old, Batch.of("old")));
      lines.add(new Demand(line.product(), line.columns() - old, Batch.of("new")));
    }
    return new Day(plain.warehouse(), new Stock(lots, APART), lines, List.of());
  }

  @Test
  void withBatchesApartBestAgreesWithBruteForceAndNoStackGetsTwo() {
    for (long seed = 0; seed < 150; seed++) {
      Day day = withBatches(seed);
      Plan plan = Best.plan(day, Budget.start(Limits.ofIterations(20_000, seed), Progress.NONE));
      Plan truth = BruteForce.best(day).orElseThrow();
      PlanChecker.check(day, plan);
      assertThat(List.of(plan.status(), plan.unplaced(), plan.score()))
          .as("seed %s", seed)
          .isEqualTo(List.of(Status.OPTIMAL, truth.unplaced(), truth.score()));
      Stock after = Storing.after(day.stock(), day.layout(), plan, day.storage(), DATE);
      for (int stack = 0; stack < day.layout().size(); stack++) {
        int index = stack;
        assertThat(
                after.lots().stream()
                    .filter(lot -> lot.place().isOn(index))
                    .flatMap(lot -> lot.batches().stream())
                    .distinct())
            .as("seed %s", seed)
            .hasSizeLessThan(2);
      }
    }
  }

  /**
   * Twelve stacks of four, all full of OLD in the batches L0 to L11. All of it is ordered, and as
   * much comes.
   */
  private static Simulator.Evening turnOver(int rounds, Hold... holds) {
    Layout layout =
        new Layout(
            IntStream.range(0, 12)
                .mapToObj(i -> new Stack("A" + i, "A", i, "North", 4, false))
                .toList(),
            List.of());
    Stock stock =
        new Stock(
            IntStream.range(0, 12)
                .mapToObj(
                    i ->
                        new Lot(
                            Place.ground(i),
                            new Demand("OLD", 4, Batch.of("L" + i)),
                            DATE.minusDays(9),
                            i))
                .toList(),
            new Handling(true, false, List.of(holds), TopUp.USUAL));
    Mill mill =
        new Mill(Warehouse.of(layout), new Rules(0, Set.of(), 0.8, 300, 1000, rounds), Map.of());
    Lists lists =
        new Lists(
            DATE,
            List.of(new Demand("NEW", 48, Batch.of("N"))),
            List.of(new Demand("OLD", 48)),
            List.of());
    Simulator.Evening evening =
        new Simulator(mill, (day, coming) -> FirstFit.plan(day)).run(stock, List.of(lists));
    assertThat(WeekChecker.replay(mill, stock, lists, evening.day()).lots())
        .isEqualTo(evening.stock().lots());
    return evening;
  }

  @Test
  void laterRoundsUseTheStacksThatEarlierOnesEmptied() {
    assertThat(IntStream.of(1, 2, 3).mapToObj(rounds -> turnOver(rounds).day().plan().unplaced()))
        .containsExactly(48L, 24L, 16L);
    assertThat(turnOver(3).stock().columns()).isEqualTo(48);
  }

  @Test
  void aSimulationShipsNoHeldStock() {
    Simulator.Evening evening =
        turnOver(3, new Hold("", "L2", null), new Hold("", "", Place.ground(7)));
    assertThat(evening.day().missing()).isEqualTo(8);
    assertThat(evening.stock().lots("OLD"))
        .extracting(Lot::place)
        .containsExactly(Place.ground(2), Place.ground(7));
  }
}
