package io.stackyard.rolls.operation;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Edits;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Sites;
import io.stackyard.rolls.check.MoveReplay;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollRefusal;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.store.Change;
import io.stackyard.store.Run;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/**
 * What a driver can do with a step of a plan: confirm it, skip it, or put its roll elsewhere. Steps
 * count from 1. The run may have been repaired since, and the answer is about the plan in force.
 */
@ApplicationScoped
public class RollSteps {
  @Inject Sites sites;
  @Inject SiteStore store;
  @Inject Releases releases;
  @Inject Edits edits;
  @Inject RollPlans plans;
  @Inject RollRepairs repairs;
  @Inject Forklifts forklifts;

  /** Books all steps up to this one, or none. Steps that are confirmed already book nothing. */
  public RollPlans.Work confirm(Run run, String actor, int step) {
    edits.edit(
        sites.of(run),
        actor,
        RollPlans.CONFIRMED,
        (change, data) -> confirm(change, data, plans.progress(run), step));
    return work(run);
  }

  private DataSet confirm(Change change, DataSet data, PlanProgress seen, int step) {
    RollMove move = seen.step(step);
    if (step <= seen.confirmed()) {
      return data;
    }
    PlanProgress plan = inForce(seen);
    RollBooks books = new RollBooks(data);
    int last = plan.run().id() == seen.run().id() ? step : plan.reachedBy(seen, step);
    if (plan.trips().subList(0, last).stream().noneMatch(move::endsLike)
        && !new MoveReplay(books.start()).isMade(move)) {
      throw changed(seen, step, plan);
    }
    if (last == plan.confirmed()) {
      return data;
    }
    for (int number = plan.confirmed() + 1; number <= last; number++) {
      book(books, plan, number);
    }
    if (last == plan.confirmed() + 1) {
      Forklifts.note(change, plan.step(last));
    }
    RollPlans.noteConfirmed(change, plan, last);
    return books.tables();
  }

  private static void book(RollBooks books, PlanProgress plan, int number) {
    try {
      books.book(plan.step(number));
    } catch (ConflictException overtaken) {
      throw new ConflictException(RollRefusal.STEP_OUTDATED.message(number, overtaken.why()));
    }
  }

  /**
   * Takes one open step out of the plan, and repairs the rest. A skipped shipment stays in stock.
   */
  public RollPlans.Work skip(Run run, String actor, int step) {
    store.change(
        run.siteId(),
        actor,
        "roll-skip",
        change -> {
          PlanProgress seen = plans.progress(run);
          RollMove move = openStep(seen, step);
          PlanProgress plan = inForce(seen);
          plan.numberOf(seen, step)
              .ifPresent(
                  number -> {
                    change.concerns(plan.run().id());
                    change.note(RollDetail.STEP, number);
                    change.note(RollDetail.ROLL, move.roll());
                    change.then(cause -> repairs.skip(plan, number, cause));
                  });
        });
    return work(run);
  }

  /** Books the roll of the next step into another strip, and repairs the rest. */
  public RollPlans.Work divert(Run run, String actor, int step, String typedStrip) {
    store.locked(
        run.siteId(),
        site -> {
          PlanProgress seen = plans.progress(run);
          RollStock stock = forklifts.stock(site);
          String strip = Forklifts.strip(stock.warehouse(), typedStrip);
          RollMove move = new RollMove(seen.step(step).roll(), seen.step(step).from(), strip);
          if (!new MoveReplay(stock).isMade(move)) {
            openStep(seen, step);
            PlanProgress plan = inForce(seen);
            int number = plan.numberOf(seen, step).orElseThrow(() -> changed(seen, step, plan));
            if (number != plan.confirmed() + 1) {
              throw new ConflictException(RollRefusal.EARLIER_STEPS_OPEN.message(step));
            }
            forklifts.put(site, actor, move.roll(), strip);
          }
          return site;
        });
    return work(run);
  }

  private static RollMove openStep(PlanProgress plan, int step) {
    RollMove move = plan.step(step);
    if (step <= plan.confirmed()) {
      throw new ConflictException(RollRefusal.STEP_CONFIRMED.message(step, plan.run().id()));
    }
    return move;
  }

  private PlanProgress inForce(PlanProgress seen) {
    Run run =
        releases
            .continuation(seen.run())
            .orElseThrow(
                () ->
                    new ConflictException(RollRefusal.PLAN_NOT_RELEASED.message(seen.run().id())));
    return run.id() == seen.run().id() ? seen : plans.progress(run);
  }

  private static ConflictException changed(PlanProgress seen, int step, PlanProgress plan) {
    return new ConflictException(
        RollRefusal.STEP_REPAIRED.message(step, seen.run().id(), plan.run().id()));
  }

  private RollPlans.Work work(Run run) {
    return plans.work(releases.continuation(run).orElse(run));
  }
}
