package io.stackyard.lanes.operation;

import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.lanes.catalog.CarriedDemand;
import io.stackyard.lanes.catalog.LanePlanner;
import io.stackyard.lanes.catalog.LaneSite;
import io.stackyard.lanes.catalog.LaneTables;
import io.stackyard.lanes.model.LaneRefusal;
import io.stackyard.message.Message;
import io.stackyard.operation.Alert;
import io.stackyard.operation.Causes;
import io.stackyard.operation.Merged;
import io.stackyard.operation.OperatingRules;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Undoable;
import io.stackyard.store.Change;
import io.stackyard.store.Detail;
import io.stackyard.store.Journal;
import io.stackyard.store.Page;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.TableSpec;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps one plan in force for a lane site, and repairs it when a count or an edit breaks it. */
@ApplicationScoped
public class LaneOperatingRules implements OperatingRules, Undoable {
  @Inject TableHistory history;
  @Inject LanePlans plans;
  @Inject Journal journal;

  @Override
  public String kind() {
    return LaneSite.NAME;
  }

  @Override
  public boolean releasable(String planner) {
    return planner.equals(LanePlanner.NAME);
  }

  @Override
  public Set<String> bookings() {
    return Set.of(LanePlans.BOOKED);
  }

  @Override
  public List<TableSpec> bookedTables() {
    return List.of(LaneTables.STOCK, LaneTables.FLOWS, LaneTables.CARRIED);
  }

  /**
   * Orders that were released are worked until a booking or a new stock says that they are done.
   */
  @Override
  public boolean isBeingWorked(Site site, Run inForce, Run draft) {
    long released = journal.lastOf(site, Releases.RELEASED, Page.first(1)).get(0).id();
    return plans.usedUpBy(inForce).isEmpty()
        && history
            .lastChange(site, LaneTables.STOCK)
            .filter(change -> change.id() > released)
            .isEmpty()
        && plans.fault(inForce, history.data(site)).isEmpty();
  }

  @Override
  public DataSet input(
      Site site, Planner<?> planner, Options options, DataSet tables, @Nullable Instant asOf) {
    if (tables.rows(LaneTables.FLOWS).isEmpty()) {
      throw new BadInputException(LaneRefusal.NO_PERIOD_LEFT.message());
    }
    return tables;
  }

  @Override
  public Merged merged(Site site, DataSet tables, DataSet incoming) {
    DataSet before = history.data(site);
    if (!incoming.has(LaneTables.FLOWS)
        || incoming.has(LaneTables.CARRIED)
        || before.rows(LaneTables.CARRIED).isEmpty()) {
      return new Merged(tables, List.of(), List.of());
    }
    DataSet carried = CarriedDemand.intoNewFlows(before, tables);
    boolean same =
        carried.table(LaneTables.FLOWS).cells().equals(tables.table(LaneTables.FLOWS).cells());
    return new Merged(
        carried, same ? List.of() : List.of(LaneRefusal.DEMAND_CARRIED.message()), List.of());
  }

  /** Periods have no dates, so every plan is for the same lanes from now on. */
  @Override
  public boolean replacesEarlierDays(String planner) {
    return true;
  }

  /** Imported flows are no fact of the floor: they wait for a plan that somebody releases. */
  @Override
  public void tablesChanged(Change change, DataSet after, Set<String> imported) {
    boolean newFlows =
        imported.contains(LaneTables.FLOWS.name()) && change.alters(LaneTables.FLOWS);
    if (!newFlows && !change.isEmpty() && !after.rows(LaneTables.FLOWS).isEmpty()) {
      plans
          .inForce(change.site())
          .filter(run -> plans.fault(run, after).isPresent())
          .ifPresent(run -> plans.repair(change, run, plans.plan(run).orders(), after));
    }
  }

  @Override
  public List<Alert> alerts(Site site, Instant now) {
    Optional<Run> inForce = plans.inForce(site);
    Optional<Run> latest = inForce.or(() -> plans.latest(site));
    return latest
        .flatMap(
            run ->
                (inForce.isPresent()
                        ? plans.fault(run, history.data(site))
                        : leftWithoutRepair(run))
                    .map(reason -> Alert.brokenPlan(run.id(), reason)))
        .stream()
        .toList();
  }

  private Optional<Message> leftWithoutRepair(Run run) {
    return plans
        .usedUpBy(run)
        .filter(booking -> !booking.noted(Detail.REASON).isEmpty())
        .map(Causes::of);
  }
}
