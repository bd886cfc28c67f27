package io.stackyard.stacks.operation;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Alert;
import io.stackyard.operation.Alerts;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.catalog.Simulation;
import io.stackyard.stacks.operation.plans.PlanChanges;
import io.stackyard.store.Run;
import io.stackyard.store.Schedule;
import io.stackyard.testing.Application;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrueFiguresTest {
  private final Application app = Application.shared();
  private final Yard yard = new Yard(app);

  @Test
  void aSimulationAssumesNoAreasAndSaysWhereItsListsEnd() {
    yard.take("storage", Yard.STORAGE + Yard.TUESDAY + ",Q,1\n");
    Run run = app.run(yard.site(), "simulate", "date", Yard.MONDAY, "days", "7");

    assertThat(app.get(Runs.class).result(run, Simulation.class).assumed())
        .isEqualTo(new Simulation.Assumed(0, 0, LocalDate.parse(Yard.TUESDAY)));
  }

  @Test
  void aWhatIfThatFailsRaisesNoAlert() {
    String later = LocalDate.now().plusDays(30).toString();

    assertThat(app.run(yard.site(), "simulate", "date", later, "lost-blocks", "Nowhere").state())
        .isEqualTo(Run.State.FAILED);
    assertThat(yard.alerts()).doesNotContain(Alert.Kind.FAILED_RUN);
  }

  @Test
  void aScheduledSimulationThatOverflowsInAScenarioIsAnAlert() {
    LocalDate day = app.get(Sites.class).today(yard.site()).plusDays(1);
    yard.take(
        "storage",
        Yard.STORAGE + day + ",Q,20\n",
        "scenarios",
        "scenario,storage_percent\nboom,900\n");
    Schedule daily =
        new Schedule(
            "simulate",
            LocalTime.NOON,
            List.of(DayOfWeek.values()),
            false,
            Instant.parse("2200-01-01T00:00:00Z"));
    app.get(Sites.class)
        .configure(yard.site(), Application.MANAGER, settings -> settings.withSchedule(daily));
    app.ended(app.get(Runs.class).requestScheduled(yard.site(), "simulate", day).orElseThrow());

    assertThat(app.get(Alerts.class).of(yard.site()))
        .anyMatch(
            alert ->
                alert.kind() == Alert.Kind.OVERFLOW_AHEAD
                    && alert.detail().equals(day + " (boom)"));
  }

  @Test
  void theChangesNameAProductThatLeftDuringAWithdrawalAndCanBePrintedAgain() {
    LocalDate monday = LocalDate.parse(Yard.MONDAY);
    PlanChanges changes = app.get(PlanChanges.class);
    yard.take(
        "storage",
        Yard.STORAGE + monday + ",P,4\n" + monday + ",Q,4\n" + monday + ",R,3\n",
        "pins",
        "product,stack\nP,A1\nQ,A3\nR,A5\n");
    Run first = yard.release(yard.plan(Yard.MONDAY));
    changes.printed(first, "clerk", true);
    app.get(Releases.class).withdraw(first, Application.MANAGER);
    yard.take("storage", Yard.STORAGE + monday + ",P,4\n" + monday + ",R,2\n");
    Run second = yard.release(yard.plan(Yard.MONDAY));
    assertThat(changes.outdated(yard.site(), monday).products()).containsExactly("Q", "R");

    changes.printed(second, "clerk", false);
    assertThat(changes.outdated(yard.site(), monday).products()).isEmpty();
    assertThat(changes.sinceTheWholeList(yard.site(), monday).products()).containsExactly("Q", "R");
  }
}
