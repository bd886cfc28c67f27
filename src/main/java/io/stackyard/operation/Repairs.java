package io.stackyard.operation;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Json;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.store.Change;
import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.PlanStore;
import io.stackyard.store.ReleasedPlan;
import io.stackyard.store.Run;
import io.stackyard.store.RunFiles;
import io.stackyard.store.RunStore;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.function.BiConsumer;

/**
 * Records the repair of a plan in force. A repair is a run of the same planner and date that needs
 * no batch job: it is checked, sealed and released at once, under the lock of the change that
 * caused it. So it is verified, exported and left in the outbox like any other run.
 */
@ApplicationScoped
public class Repairs {
  /**
   * What is left to do, planned anew.
   *
   * @param input the tables for which the result holds
   * @param stored those of them that are frozen with it. {@link OperatingRules#frozenInput} must
   *     find the others again.
   * @param result of the planner's result type
   */
  public record Repair(Options options, DataSet input, DataSet stored, Object result) {
    public Repair(Options options, DataSet input, Object result) {
      this(options, input, input, result);
    }
  }

  @Inject SiteStore sites;
  @Inject RunStore store;
  @Inject PlanStore plans;
  @Inject Releases releases;

  /**
   * Makes the repair what the plan in force now is. Call it from {@link Change#then}, so that the
   * cause and its repair are stored together or not at all.
   *
   * @param cause the booking, block, count or edit that broke the plan
   * @param books adds the kind's own events and notes to the repair's entry, given the new run
   * @throws BrokenRuleException if the result fails the planner's check. Nothing is stored then.
   */
  public Run record(Run broken, Entry cause, Repair repair, BiConsumer<Change, Run> books) {
    return sites.locked(
        broken.siteId(),
        site -> {
          Run.Order of = broken.order();
          Run.Order order =
              new Run.Order(
                  of.planner(), of.date(), repair.options(), null, null, true, cause.actor());
          ReleasedPlan plan = plans.of(broken.id()).orElseThrow();
          Outcome<?> sealed = seal(site, order, Catalog.planner(site.kind(), of.planner()), repair);
          releases.enforce(
              site,
              sealed,
              plan,
              cause.actor(),
              Releases.REPAIRED,
              change -> {
                change.note(Detail.CAUSE, cause.id());
                change.note(Detail.REASON, cause.action());
                change.note(Detail.FROM, broken.id());
                books.accept(change, sealed.run());
              });
          return sealed.run();
        });
  }

  /** The result is checked as it will be read back. */
  private <R> Outcome<R> seal(Site site, Run.Order order, Planner<R> planner, Repair repair) {
    String json = Json.write(repair.result());
    R result = Json.read(json, planner.resultType());
    planner.check(repair.input(), order.options(), result);
    RunStore.Ending done = new RunStore.Ending(Run.State.DONE, json, planner.figures(result), null);
    Run run = store.record(site, order, RunFiles.text(repair.stored()), done);
    return new Outcome<>(run, planner, repair.input(), result);
  }
}
