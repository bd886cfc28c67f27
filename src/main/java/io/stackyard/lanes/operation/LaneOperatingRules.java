package io.stackyard.lanes.operation;

import io.stackyard.lanes.catalog.LanePlanner;
import io.stackyard.lanes.catalog.LaneSite;
import io.stackyard.lanes.catalog.LaneTables;
import io.stackyard.message.Message;
import io.stackyard.operation.Alert;
import io.stackyard.operation.Causes;
import io.stackyard.operation.OperatingRules;
import io.stackyard.store.Change;
import io.stackyard.store.Detail;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Keeps one plan in force for a lane site, and repairs it when a count or an edit breaks it. */
@ApplicationScoped
public class LaneOperatingRules implements OperatingRules {
  @Inject TableHistory history;
  @Inject LanePlans plans;

  @Override
  public String kind() {
    return LaneSite.NAME;
  }

  @Override
  public boolean releasable(String planner) {
    return planner.equals(LanePlanner.NAME);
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
