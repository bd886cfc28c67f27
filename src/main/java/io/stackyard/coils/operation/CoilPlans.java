package io.stackyard.coils.operation;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.stackyard.coils.catalog.CoilPlanner;
import io.stackyard.coils.catalog.CoilTables;
import io.stackyard.coils.catalog.WorksReader;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.report.CoilReport;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Outcome;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.store.Page;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a site's coil plans, and keeps the reports of those last read. A run never changes. */
@ApplicationScoped
public class CoilPlans {
  /** About 50 MB, or two plans of the paper's size. */
  private static final int TASKS_KEPT = 500_000;

  private final Cache<Long, CoilReport> reports =
      Caffeine.newBuilder()
          .maximumWeight(TASKS_KEPT)
          .weigher((Long run, CoilReport report) -> Math.min(TASKS_KEPT, report.tasks().size()))
          .expireAfterAccess(Duration.ofHours(1))
          .build();

  @Inject Runs runs;
  @Inject RunList list;
  @Inject Releases releases;
  @Inject TableHistory history;

  /** Throws a {@link ConflictException} unless the run is a finished coil plan. */
  public CoilReport report(Run run) {
    if (!run.order().planner().equals(CoilPlanner.NAME)) {
      throw new ConflictException("Run " + run.id() + " is not a plan of coils.");
    }
    return reports.get(
        run.id(),
        id -> {
          Outcome<?> done = runs.outcome(run);
          return CoilReport.of(WorksReader.read(done.input()), (CoilPlan) done.result());
        });
  }

  /** The plan to work from: the newest released one, or the newest draft while there is none. */
  public Optional<Run> current(Site site) {
    List<Run> done =
        list.of(site, CoilPlanner.NAME, Page.ALL).stream()
            .filter(run -> run.state() == Run.State.DONE)
            .toList();
    Map<Long, Releases.Standing> standings = releases.standings(done);
    return Stream.of(Releases.Standing.RELEASED, Releases.Standing.DRAFT)
        .flatMap(wanted -> done.stream().filter(run -> standings.get(run.id()) == wanted))
        .findFirst();
  }

  /** Whether a table has changed since the run began. */
  public boolean isOutdated(Site site, Run run) {
    Instant frozen = run.order().asOf();
    Instant since =
        frozen != null ? frozen : Objects.requireNonNullElse(run.startedAt(), run.requestedAt());
    return CoilTables.SCHEMA.tables().stream()
        .flatMap(spec -> history.lastChange(site, spec).stream())
        .anyMatch(change -> change.at().isAfter(since));
  }
}
