package io.stackyard.stacks.paper;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.samples.tissue.TissueMill;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.solver.Status;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.StackSite;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Pin;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.search.Best;
import io.stackyard.tables.reader.DataSetReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The path form at a mill's size. SCIP is stopped by nodes. */
@Tag("slow")
class MillDaysTest {
  private static Day firstDay(Path source) {
    StackSite site = new StackSite();
    return DayMapping.day(
        site.accept(DataSetReader.read(source, site.schema())), TissueMill.FIRST_DATE);
  }

  private static Budget iterations(long count) {
    return Budget.start(Limits.ofIterations(count, 0), Progress.NONE);
  }

  private static Plan proven(Day day) {
    Plan best = Best.plan(day, iterations(Long.MAX_VALUE));
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    return best;
  }

  private static void bothCloseHalfTheDistance(Day day) {
    long usual = FirstFit.plan(day).score();
    long optimum = proven(day).score();
    assertThat(optimum).isGreaterThan(usual);
    for (Formulation formulation : List.of(Formulation.SLAP_O, Formulation.SLAP_C)) {
      Plan plan = new Slap(formulation, 5, 1.0 / 3).plan(day, iterations(1));
      PlanChecker.check(day, plan);
      assertThat(plan.unplaced()).isZero();
      assertThat(plan.score()).as("%s", formulation).isBetween((usual + optimum + 1) / 2, optimum);
    }
  }

  @Test
  void bothMethodsCloseHalfTheDistanceFromFirstFitToTheOptimum() {
    bothCloseHalfTheDistance(firstDay(Path.of("samples/tissue")));
  }

  @Test
  void pinsDoNotHoldThemBack() {
    Day sample = firstDay(Path.of("samples/tissue"));
    int[] empty = IntStream.range(0, sample.layout().size()).filter(sample::isEmpty).toArray();
    List<Pin> pins =
        List.of(new Pin(sample.product(0), empty[20]), new Pin(sample.product(0), empty[90]));
    bothCloseHalfTheDistance(
        new Day(sample.warehouse(), sample.stock(), sample.storage().subList(0, 4), pins));
  }

  /** The two share no model, no solver and no bound. */
  @ParameterizedTest
  @CsvSource({"11, 787, false", "12, 1150, false", "13, 787, true"})
  void scipConfirmsWhatBestProves(long seed, int columns, boolean uneven, @TempDir Path folder)
      throws IOException {
    Day day = firstDay(new TissueMill(seed, 1, 1, columns, uneven, false).write(folder));
    Plan best = proven(day);
    Plan scip = Slap.improve(day, FirstFit.plan(day), iterations(1));
    PlanChecker.check(day, scip);
    assertThat(List.of(best.unplaced(), scip.unplaced())).containsOnly(0L);
    assertThat(best.score()).isBetween(scip.score(), scip.bound());
    // A wide interval would confirm nothing.
    assertThat(scip.bound() - scip.score()).isLessThan(best.score() / 50);
  }
}
