package io.stackyard.rolls.operation;

import static io.stackyard.testing.Application.MANAGER;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Audit;
import io.stackyard.operation.Releases;
import io.stackyard.rolls.catalog.RollColumn;
import io.stackyard.rolls.catalog.RollTables;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.search.stocking.Stocker;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.testing.Application;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** The sample roll site, as its manager and its drivers work on it. */
final class RollFloor {
  static final String DRIVER = "driver";

  final Application app = Application.shared();
  final Forklifts forklifts = app.get(Forklifts.class);
  final RollPlans plans = app.get(RollPlans.class);
  final RollSteps steps = app.get(RollSteps.class);
  final Releases releases = app.get(Releases.class);
  private final Site site;

  RollFloor() {
    setDay(LocalDate.of(2027, 3, 1));
    site = app.site(Path.of("samples", "paper-rolls"));
  }

  void setDay(LocalDate day) {
    app.clock().set(day + "T11:00:00Z");
  }

  Site site() {
    return app.now(site);
  }

  RollStock stock() {
    return forklifts.stock(site());
  }

  Run retrieval(String until) {
    return app.run(site, "rolls-retrieve", "until", until, "iterations", "20");
  }

  Run relocation(int moves) {
    return app.run(site, "rolls-relocate", "method", "grp", "moves", Integer.toString(moves));
  }

  Run released(Run run) {
    releases.release(run, MANAGER);
    return run;
  }

  Run inForce(Run released) {
    return releases.continuation(released).orElseThrow();
  }

  List<RollMove> trips(Run run) {
    return plans.progress(run).trips();
  }

  List<String> arrivals() {
    return app.get(TableHistory.class).data(site()).rows(RollTables.ARRIVALS).stream()
        .map(row -> row.text(RollColumn.ROLL))
        .toList();
  }

  RollAdvice advice(String roll) {
    return forklifts.advise(site(), roll).orElseThrow();
  }

  /** Another strip than the planned one, with room for the step's roll. */
  Optional<String> elsewhere(RollMove step) {
    return advice(step.roll()).suggestions().stream()
        .map(Stocker.Suggestion::strip)
        .filter(strip -> !strip.equals(step.to()))
        .findFirst();
  }

  void assertPlansArePossible() {
    plans.underWay(site()).forEach(plan -> assertThat(plan.open().obstacleIn(stock())).isEmpty());
  }

  void assertVerified(Run run) {
    assertThat(app.get(Audit.class).verify(run).problems()).isEmpty();
  }
}
