package io.stackyard.coils.operation;

import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.coils.catalog.CoilPlanner;
import io.stackyard.coils.catalog.CoilSite;
import io.stackyard.coils.catalog.CoilTables;
import io.stackyard.coils.catalog.WorksReader;
import io.stackyard.coils.catalog.WorksWriter;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.CoilRefusal;
import io.stackyard.coils.model.Works;
import io.stackyard.coils.report.CoilReport;
import io.stackyard.coils.report.WorkLists;
import io.stackyard.operation.Alert;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.OperatingRules;
import io.stackyard.operation.Outcome;
import io.stackyard.operation.Undoable;
import io.stackyard.store.Change;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries the plan in force and the slot classes of the stock through runs, imports and edits. */
@ApplicationScoped
public class CoilOperatingRules implements OperatingRules, Undoable {
  @Inject TableHistory history;
  @Inject CoilPlans plans;
  @Inject CoilDays days;
  @Inject CoilRepairs repairs;

  @Override
  public String kind() {
    return CoilSite.NAME;
  }

  @Override
  public Set<String> bookings() {
    return Set.of(CoilDays.BOOKED);
  }

  @Override
  public List<TableSpec> bookedTables() {
    return List.of(
        CoilTables.COILS,
        CoilTables.FOOTPRINTS,
        CoilTables.SETTINGS,
        CoilTables.STANDING,
        CoilTables.DAY_LINES);
  }

  /** A plan covers all days from the first that is not booked. */
  @Override
  public boolean replacesEarlierDays(String planner) {
    return true;
  }

  /** A day that is over and not booked was worked from the list that it had. */
  @Override
  public boolean isBeingWorked(Site site, Run inForce, Run draft) {
    LocalDate open = days.openDay(site);
    return open.isBefore(site.dayOf(draft.requestedAt()))
        && plans.report(inForce).covers(open)
        && !stepsOn(plans.report(inForce).plan(), open)
            .equals(stepsOn(plans.report(draft).plan(), open));
  }

  /** A plan that starts tomorrow is tomorrow's. */
  @Override
  public LocalDate date(Site site, Planner<?> planner, Options options, LocalDate today) {
    return site.kind()
        .firstDay(history.data(site))
        .filter(first -> releasable(planner.name()) && first.isAfter(today))
        .orElse(today);
  }

  @Override
  public boolean releasable(String planner) {
    return planner.equals(CoilPlanner.NAME);
  }

  @Override
  public DataSet input(
      Site site, Planner<?> planner, Options options, DataSet tables, @Nullable Instant asOf) {
    if (asOf != null || !releasable(planner.name())) {
      return tables;
    }
    DataSet whole = plans.withWholeHorizon(site, tables);
    return plans
        .inForce(site)
        .map(run -> plans.report(run).plan().within(WorksReader.read(whole)))
        .map(left -> whole.with(WorksWriter.inForce(left)))
        .orElse(whole);
  }

  @Override
  public void release(Change change, Outcome<?> draft) {
    DataSet whole = plans.withWholeHorizon(change.site(), change.before());
    DataSet tables =
        whole
                .table(CoilTables.SETTINGS)
                .cells()
                .equals(draft.input().table(CoilTables.SETTINGS).cells())
            ? whole
            : change.before();
    draft.requireValidFor(tables);
    change.put(tables.table(CoilTables.SETTINGS));
    if (draft.result() instanceof CoilPlan plan) {
      Works works = WorksReader.read(tables);
      LocalDate start = WorksReader.firstDay(draft.input());
      if (!start.equals(works.firstDay())) {
        throw new ConflictException(
            CoilRefusal.DRAFT_STARTS_ELSEWHEN.message(start, works.firstDay()));
      }
      requireSameDayOnceBegun(change.site(), plan, start);
      change.put(WorksWriter.standing(WorkLists.opening(works, plan)));
    }
  }

  private void requireSameDayOnceBegun(Site site, CoilPlan draft, LocalDate day) {
    if (!days.reports(site).isEmpty()
        && plans
            .inForce(site)
            .filter(run -> !stepsOn(plans.report(run).plan(), day).equals(stepsOn(draft, day)))
            .isPresent()) {
      throw new ConflictException(CoilRefusal.DAY_BEGUN.message(day));
    }
  }

  private static Set<Record> stepsOn(CoilPlan plan, LocalDate day) {
    return Stream.<Record>concat(
            plan.relocations().stream().filter(step -> step.date().equals(day)),
            plan.dispatches().stream().filter(step -> step.date().equals(day)))
        .collect(Collectors.toSet());
  }

  @Override
  public void tablesChanged(Change change, DataSet after, Set<String> imported) {
    if (CoilTables.SCHEMA.tables().stream().anyMatch(change::alters)) {
      plans.inForce(change.site()).ifPresent(run -> follow(change, run, after, imported));
    }
  }

  private void follow(Change change, Run run, DataSet after, Set<String> imported) {
    CoilReport plan = plans.report(run);
    Works before = WorksReader.read(change.before());
    LocalDate first = WorksReader.firstDay(after);
    DataSet tables = after;
    // A site that brings its stock up to date by imports has worked from the lists too.
    if (first.isAfter(before.firstDay()) && !imported.contains(CoilTables.STANDING.name())) {
      Table standing =
          WorksWriter.standing(WorkLists.takenAfter(plan.works(), plan.plan(), first.minusDays(1)));
      change.put(standing);
      tables = after.with(standing);
    }
    if (!first.isAfter(plan.lastDay())
        && !repairs.listsHold(run, WorksReader.read(tables), before)) {
      repairs.repair(change, run, tables);
    }
  }

  @Override
  public List<Alert> alerts(Site site, Instant now) {
    return plans
        .inForce(site)
        .flatMap(run -> plans.fault(site, run).map(fault -> Alert.brokenPlan(run.id(), fault)))
        .stream()
        .toList();
  }
}
