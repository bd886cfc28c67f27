package io.stackyard.coils.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.coils.check.CoilReplay;
import io.stackyard.coils.model.Allowance;
import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.TinyWorks;
import io.stackyard.coils.model.Works;
import io.stackyard.coils.paper.IntegratedModel;
import io.stackyard.coils.report.WorkLists;
import io.stackyard.coils.search.pricing.LagrangianSearch;
import io.stackyard.samples.coilyard.SampleYard;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Progress;
import io.stackyard.solver.Status;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class CoilMethodTest {
  private static Optional<CoilPlan> exact(Works works) {
    try {
      CoilPlan plan =
          IntegratedModel.plan(works, Budget.start(Limits.ofSeconds(600, 0), Progress.NONE));
      CoilReplay.check(works, plan);
      assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
      return Optional.of(plan);
    } catch (NoPlanException none) {
      assertThat(none.status()).isEqualTo(Status.INFEASIBLE);
      return Optional.empty();
    }
  }

  @Test
  void bestAndItsBoundAgreeWithTheIntegratedModel() {
    int possible = 0;
    int byPricesAlone = 0;
    for (int seed = 0; seed < 200; seed++) {
      Works works = TinyWorks.of(seed);
      Optional<CoilPlan> exact = exact(works);
      if (exact.isEmpty()) {
        assertThatThrownBy(
                () -> CoilMethod.BEST.plan(works, OptionalInt.empty(), TinyWorks.rounds(9000)),
                "seed %d",
                seed)
            .isInstanceOfSatisfying(
                NoPlanException.class,
                none -> assertThat(none.status()).isEqualTo(Status.INFEASIBLE))
            .hasMessageContaining("2026-03-");
        continue;
      }
      int optimum = exact.get().total();
      CoilPlan best = CoilMethod.BEST.plan(works, OptionalInt.empty(), TinyWorks.rounds(9000));
      CoilReplay.check(works, best);
      assertThat(best.total()).as("seed %d", seed).isEqualTo(optimum).isEqualTo(best.bound());
      int bound = LagrangianSearch.bound(works, TinyWorks.rounds(9000));
      assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum);
      possible++;
      byPricesAlone += bound == optimum && optimum > works.mandatory() ? 1 : 0;
    }
    assertThat(possible).isBetween(50, 180);
    assertThat(byPricesAlone).isGreaterThan(10);
  }

  @Test
  void everyHeuristicKeepsTheRulesAndNeverDeniesAPlanThatExists() {
    int plans = 0;
    for (int seed = 200; seed < 300; seed++) {
      Works works = TinyWorks.of(seed);
      Optional<CoilPlan> exact = exact(works);
      for (CoilMethod method : List.of(CoilMethod.BEST, CoilMethod.PAPER, CoilMethod.DAY_BY_DAY)) {
        for (OptionalInt known :
            List.of(OptionalInt.of(0), OptionalInt.of(2), OptionalInt.empty())) {
          try {
            CoilPlan plan = method.plan(works, known, TinyWorks.rounds(100));
            CoilReplay.check(works, plan);
            assertThat(plan.total()).isGreaterThanOrEqualTo(exact.orElseThrow().total());
            WorkLists.of(works, plan);
            plans++;
          } catch (NoPlanException none) {
            assertThat(none.status() == Status.INFEASIBLE && exact.isPresent())
                .as("seed %d: %s", seed, none.reason())
                .isFalse();
          }
        }
      }
    }
    assertThat(plans).isGreaterThan(200);
  }

  @ParameterizedTest
  @CsvSource({"BEST,0", "BEST,3", "BEST,8", "PAPER,0", "PAPER,3", "PAPER,8", "DAY_BY_DAY,0"})
  void whatLiesBeyondTheKnownDaysChangesNoEarlierDecision(CoilMethod method, int known) {
    Works works = SampleYard.works();
    int lastSame = 9;
    int horizon = lastSame + known;
    Random random = new Random(1);
    List<Coil> changed = new ArrayList<>();
    for (Coil coil : works.coils()) {
      int later = coil.opens() > horizon ? random.nextInt(3) : 0;
      if (coil.arrives() <= horizon || random.nextInt(3) > 0) {
        changed.add(
            coil.at(
                coil.warehouse(), coil.arrives(), coil.opens() + later, coil.closes() + 2 * later));
      }
    }

    CoilPlan one = method.plan(works, OptionalInt.of(known), TinyWorks.rounds(100));
    CoilPlan other =
        method.plan(works.withCoils(changed), OptionalInt.of(known), TinyWorks.rounds(100));

    assertThat(until(other, works.date(lastSame)))
        .isNotEmpty()
        .isEqualTo(until(one, works.date(lastSame)));
    assertThat(other.relocations()).isNotEqualTo(one.relocations());
  }

  private static List<Record> until(CoilPlan plan, LocalDate last) {
    return Stream.<Record>concat(
            plan.relocations().stream().filter(step -> !step.date().isAfter(last)),
            plan.dispatches().stream().filter(step -> !step.date().isAfter(last)))
        .toList();
  }

  @Test
  void withoutTimeBestStillHurriesToAPlan() {
    Works works = SampleYard.works();

    CoilPlan plan =
        CoilMethod.BEST.plan(
            works, OptionalInt.empty(), Allowance.start(Limits.ofSeconds(0, 0), Progress.NONE));

    CoilReplay.check(works, plan);
    assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void aCancelledSearchStops() {
    Progress cancelled =
        new Progress() {
          @Override
          public void report(Update update) {}

          @Override
          public boolean cancelled() {
            return true;
          }
        };
    for (CoilMethod method : List.of(CoilMethod.BEST, CoilMethod.PAPER, CoilMethod.DAY_BY_DAY)) {
      assertThatThrownBy(
              () ->
                  method.plan(
                      SampleYard.works(),
                      OptionalInt.empty(),
                      Allowance.start(Limits.ofSeconds(600, 0), cancelled)))
          .hasMessageContaining("stopped");
    }
  }
}
