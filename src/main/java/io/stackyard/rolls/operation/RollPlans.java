package io.stackyard.rolls.operation;

import io.stackyard.catalog.Planner;
import io.stackyard.operation.MissingException;
import io.stackyard.operation.Refusal;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.rolls.check.MoveReplay;
import io.stackyard.rolls.check.OpenSteps;
import io.stackyard.rolls.model.MoveList;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.store.Change;
import io.stackyard.store.Journal;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The plans in force, and how far the drivers have come with them. The journal keeps count. A list
 * of moves holds for one stock only, so each planner has one plan in force, whatever its date.
 */
@ApplicationScoped
public class RollPlans {
  /** The journal's action for confirmed steps. */
  static final String CONFIRMED = "roll-steps";

  /**
   * How far a plan has been carried out.
   *
   * @param next null once all steps are confirmed
   */
  public record Work(long run, String planner, int steps, int confirmed, @Nullable RollMove next) {}

  @Inject Runs runs;
  @Inject RunList list;
  @Inject Releases releases;
  @Inject Journal journal;

  /** The plans in force that have steps left. */
  public List<Work> open(Site site) {
    return underWay(site).stream().map(PlanProgress::work).toList();
  }

  /** What the open steps of a plan that is under way will make of the present stock. */
  public Optional<RollStock> outlook(Site site, Run run, RollStock present) {
    return underWay(site).stream()
        .filter(plan -> plan.run().id() == run.id() && plan.open().obstacleIn(present).isEmpty())
        .findFirst()
        .map(plan -> MoveReplay.after(present, plan.open().steps()));
  }

  List<PlanProgress> underWay(Site site) {
    return site.kind().planners().stream()
        .map(Planner::name)
        .sorted()
        .flatMap(planner -> inForce(site, planner).stream())
        .map(this::progress)
        .filter(plan -> !plan.open().steps().isEmpty())
        .toList();
  }

  /** The last one released or repaired. Once that is withdrawn, no earlier one takes its place. */
  Optional<Run> inForce(Site site, String planner) {
    return releases.inForce(site, planner);
  }

  public Work work(Run run) {
    return progress(run).work();
  }

  PlanProgress progress(Run run) {
    int confirmed =
        journal.ofRuns(List.of(run.id()), List.of(CONFIRMED)).stream()
            .findFirst()
            .map(latest -> Integer.parseInt(latest.noted(RollDetail.STEP)))
            .orElse(0);
    MoveList plan = (MoveList) runs.result(run, runs.planner(run).resultType());
    return new PlanProgress(run, new OpenSteps(plan, confirmed));
  }

  /** Notes that the plan's next steps, up to the last, are done. */
  static void noteConfirmed(Change change, PlanProgress plan, int last) {
    change.concerns(plan.run().id());
    if (last > plan.confirmed() + 1) {
      change.note(RollDetail.FIRST, plan.confirmed() + 1);
    }
    change.note(RollDetail.STEP, last);
  }

  /** The run, which must be one of this site's. */
  public Run run(Site site, long id) {
    return list.find(id)
        .filter(run -> run.siteId() == site.id())
        .orElseThrow(() -> new MissingException(Refusal.NO_SUCH_RUN_HERE.message(id)));
  }
}
