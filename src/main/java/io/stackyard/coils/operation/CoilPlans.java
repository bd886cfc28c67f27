package io.stackyard.coils.operation;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.stackyard.coils.catalog.CoilPlanner;
import io.stackyard.coils.catalog.CoilSetting;
import io.stackyard.coils.catalog.CoilTables;
import io.stackyard.coils.catalog.WorksReader;
import io.stackyard.coils.catalog.WorksWriter;
import io.stackyard.coils.check.CoilReplay;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.CoilRefusal;
import io.stackyard.coils.model.Works;
import io.stackyard.coils.report.CoilReport;
import io.stackyard.message.Message;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Outcome;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Undo;
import io.stackyard.store.Entry;
import io.stackyard.store.PlanStore;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import io.stackyard.store.Standing;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.SettingColumn;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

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

  private final Cache<Long, LocalDate> firstDays =
      Caffeine.newBuilder().maximumSize(10_000).build();

  /** By run and revisions of the tables, since every page asks. */
  private final Cache<List<Object>, Optional<Message>> faults =
      Caffeine.newBuilder().maximumSize(100).build();

  @Inject Runs runs;
  @Inject RunList list;
  @Inject Releases releases;
  @Inject PlanStore released;
  @Inject TableHistory history;
  @Inject Undo undo;

  /** Throws a {@link ConflictException} unless the run is a finished coil plan. */
  public CoilReport report(Run run) {
    if (!run.order().planner().equals(CoilPlanner.NAME)) {
      throw new ConflictException(CoilRefusal.NOT_A_COIL_PLAN.message(run.id()));
    }
    return reports.get(
        run.id(),
        id -> {
          Outcome<?> done = runs.outcome(run);
          return CoilReport.of(WorksReader.read(done.input()), (CoilPlan) done.result());
        });
  }

  /** The plan of the latest release or repair, until it is withdrawn or its days are over. */
  public Optional<Run> inForce(Site site) {
    return releases
        .inForce(site, CoilPlanner.NAME)
        .filter(run -> !WorksReader.firstDay(history.data(site)).isAfter(report(run).lastDay()));
  }

  /**
   * The plan that a day is worked from. A plan that starts later leaves the day's list in place.
   */
  public Optional<Run> inForceOn(Site site, LocalDate date) {
    return undo.standing(site, CoilDays.reference(date))
        .map(Entry::runId)
        .map(runs::get)
        .or(() -> releasedFor(site, date));
  }

  /** A repair that is later than what its plan now is has been undone. */
  private Optional<Run> releasedFor(Site site, LocalDate date) {
    return released
        .latest(site, CoilPlanner.NAME)
        .map(
            plan ->
                released.runs(plan).stream()
                    .filter(run -> run <= plan.run() && !firstDay(run).isAfter(date))
                    .findFirst())
        .filter(Optional::isPresent)
        .findFirst()
        .map(run -> runs.get(run.orElseThrow()))
        .filter(run -> releases.standing(run) != Standing.WITHDRAWN)
        .filter(run -> report(run).covers(date));
  }

  private LocalDate firstDay(long run) {
    return firstDays.get(run, id -> WorksReader.firstDay(runs.input(runs.get(id))));
  }

  /** The plan in force, or else a draft that is newer than the last release, or else that one. */
  public Optional<Run> current(Site site) {
    return inForce(site)
        .or(
            () -> {
              Optional<Run> runOut = releases.latest(site, CoilPlanner.NAME);
              return list.newestDraft(site, CoilPlanner.NAME)
                  .filter(draft -> runOut.isEmpty() || draft.id() > runOut.get().id())
                  .or(() -> runOut);
            });
  }

  /**
   * The tables with as many days as the last released plan had, where bookings have used some of
   * those up and nobody has set another last day.
   */
  DataSet withWholeHorizon(Site site, DataSet tables) {
    Optional<CoilReport> whole =
        released
            .latest(site, CoilPlanner.NAME)
            .findFirst()
            .map(plan -> report(runs.get(plan.origin())));
    if (whole.isEmpty()) {
      return tables;
    }
    LocalDate first = WorksReader.firstDay(tables);
    LocalDate last = tables.setting(CoilSetting.LAST_DAY).orElseThrow().date(SettingColumn.VALUE);
    LocalDate planned = whole.get().lastDay();
    long booked = ChronoUnit.DAYS.between(whole.get().works().firstDay(), first);
    return booked > 0
            && last.equals(first.isAfter(planned) ? first : planned)
            && undo.standing(site, CoilDays.reference(first.minusDays(1))).isPresent()
        ? tables.with(WorksWriter.endingOn(tables, planned.plusDays(booked)))
        : tables;
  }

  /** Why the days that are left of a plan cannot be carried out, if they cannot. */
  Optional<Message> fault(Site site, Run run) {
    return faults.get(
        List.of(run.id(), site.revisions()),
        key -> {
          Works works = WorksReader.read(history.data(site));
          return CoilReplay.fault(works, report(run).plan().within(works));
        });
  }

  /** Whether the plan in force is beyond repair, or a table has changed since a draft began. */
  public boolean isOutdated(Site site, Run run) {
    if (releases.standing(run) != Standing.DRAFT) {
      return inForce(site)
          .filter(plan -> plan.id() == run.id())
          .flatMap(plan -> fault(site, plan))
          .isPresent();
    }
    Instant frozen = run.order().asOf();
    Instant since =
        frozen != null ? frozen : Objects.requireNonNullElse(run.startedAt(), run.requestedAt());
    return CoilTables.SCHEMA.tables().stream()
        .flatMap(spec -> history.lastChange(site, spec).stream())
        .anyMatch(change -> change.at().isAfter(since));
  }
}
