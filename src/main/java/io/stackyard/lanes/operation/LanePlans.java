package io.stackyard.lanes.operation;

import io.stackyard.catalog.Options;
import io.stackyard.lanes.catalog.LaneOption;
import io.stackyard.lanes.catalog.LanePlanner;
import io.stackyard.lanes.catalog.WeekReader;
import io.stackyard.lanes.check.LaneChecker;
import io.stackyard.lanes.check.LanePlan;
import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.Orders;
import io.stackyard.lanes.model.Solution;
import io.stackyard.lanes.model.Week;
import io.stackyard.lanes.search.LaneRepair;
import io.stackyard.message.Message;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Repairs;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.operation.Undo;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Progress;
import io.stackyard.store.Change;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/**
 * The one plan in force of a lane site. Its first period is always the next to book: a booking uses
 * a plan up, and puts what is left of it in force as a repair, with the periods counted from 1.
 */
@ApplicationScoped
public class LanePlans {
  static final String BOOKED = "lane-period";

  /** For a fresh search, where the old orders cannot be followed. The site is locked meanwhile. */
  private static final double SECONDS = 3;

  @Inject Runs runs;
  @Inject Releases releases;
  @Inject Repairs repairs;
  @Inject Journal journal;
  @Inject Undo undo;
  @Inject Sites sites;

  public Optional<Run> inForce(Site site) {
    return releases.inForce(site, LanePlanner.NAME).filter(run -> usedUpBy(run).isEmpty());
  }

  Optional<Run> latest(Site site) {
    return releases.latest(site, LanePlanner.NAME);
  }

  /** The booking of a plan's first period, unless the plan was released again after it. */
  Optional<Entry> usedUpBy(Run run) {
    return journal.ofRuns(List.of(run.id()), List.of(Releases.RELEASED, BOOKED)).stream()
        .filter(entry -> undo.stands(sites.of(run), entry))
        .findFirst()
        .filter(entry -> entry.action().equals(BOOKED));
  }

  public LanePlan plan(Run run) {
    return runs.result(run, LanePlan.class);
  }

  /** Why a plan's orders cannot be carried out on these tables, if they cannot. */
  Optional<Message> fault(Run run, DataSet tables) {
    LanePlan plan = plan(run);
    return LaneChecker.fault(WeekReader.week(tables), plan.rules(), plan.orders());
  }

  /**
   * Has the orders repaired for these tables, and put in force once the change is stored.
   *
   * @return why there is no repair, if there is none
   */
  Optional<Message> repair(Change change, Run run, Orders orders, DataSet tables) {
    Week week = WeekReader.week(tables);
    ModelVariant rules = plan(run).rules();
    Options options = run.order().options();
    long seed = options.limits().seed();
    try {
      Solution solution =
          LaneRepair.of(
              week, rules, orders, Budget.start(Limits.ofSeconds(SECONDS, seed), Progress.NONE));
      LanePlan repaired = LanePlan.of(week, rules, solution, options.whole(LaneOption.DRAWS), seed);
      change.then(
          cause ->
              repairs.record(
                  run,
                  cause,
                  new Repairs.Repair(options, tables, repaired),
                  (books, repair) -> {}));
      return Optional.empty();
    } catch (NoPlanException none) {
      return Optional.of(none.why());
    }
  }
}
