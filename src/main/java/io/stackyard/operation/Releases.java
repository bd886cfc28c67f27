package io.stackyard.operation;

import io.stackyard.message.Message;
import io.stackyard.store.AwaitedTables;
import io.stackyard.store.Change;
import io.stackyard.store.Database;
import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.Page;
import io.stackyard.store.PlanStore;
import io.stackyard.store.ReleasedPlan;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.store.Standing;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one plan in force for each site, planner and date. A finished run is a draft until it is
 * released. It then is a {@link ReleasedPlan}, which {@link Repairs} carry on, until it is
 * withdrawn or a later release replaces the whole of it. A replaced plan never returns.
 */
@ApplicationScoped
public class Releases {
  /** The journal's action for a release. */
  public static final String RELEASED = "release";

  /** The journal's action by which a repair comes into force. */
  public static final String REPAIRED = "repair";

  static final String REFUSED = "release-refused";
  static final String REPLACED = "replace";
  static final String WITHDRAWN = "withdraw";

  @Inject SiteStore store;
  @Inject PlanStore plans;
  @Inject AwaitedTables awaited;
  @Inject Database database;
  @Inject Runs runs;
  @Inject RunList list;
  @Inject RulesByKind rules;
  @Inject Outbox outbox;

  /**
   * Releasing a plan in force again changes nothing, even after its repairs.
   *
   * @throws ConflictException also for a draft that is older than the plan in force
   */
  public void release(Run run, String actor) {
    release(run, actor, rival -> requireNewer(run, rival));
  }

  private static void requireNewer(Run draft, ReleasedPlan rival) {
    if (rival.origin() > draft.id()) {
      throw new ConflictException(Refusal.OLDER_DRAFT.message(draft.id(), rival.run()));
    }
  }

  /**
   * Releases for someone who knows the plan in force, and means to replace it.
   *
   * @param seen any run that this plan has been, or 0 if there was none
   */
  public void release(Run run, String actor, long seen) {
    release(
        run,
        actor,
        rival -> {
          if (plans.of(seen).filter(known -> known.id() == rival.id()).isEmpty()) {
            throw new ConflictException(Refusal.RELEASE_OVERTAKEN.message(rival.origin()));
          }
        });
  }

  private void release(Run run, String actor, Consumer<ReleasedPlan> mayReplace) {
    Outcome<?> draft = runs.outcome(run);
    store.locked(
        run.siteId(),
        site -> {
          if (continuation(run).isEmpty()) {
            requireNotReplaced(run);
            List<ReleasedPlan> rivals = rivals(site, run);
            rivals.stream().findFirst().ifPresent(mayReplace);
            enforce(
                site,
                draft,
                plans.of(run.id()).orElse(null),
                actor,
                RELEASED,
                change -> rules.of(site).release(change, draft));
            for (ReleasedPlan rival : rivals) {
              record(
                  runs.get(rival.run()),
                  actor,
                  REPLACED,
                  change -> change.note(Detail.BY, run.id()));
              plans.end(rival, Standing.REPLACED);
            }
          }
          return site;
        });
  }

  /**
   * Puts a run in force, as what a plan now is or as a new one. The caller holds the site's lock.
   */
  void enforce(
      Site site,
      Outcome<?> outcome,
      @Nullable ReleasedPlan continued,
      String actor,
      String action,
      Consumer<Change> work) {
    Entry entry = record(outcome.run(), actor, action, work);
    plans.enforce(outcome.run(), continued, entry.id());
    database.afterCommit(() -> outbox.deliver(site, entry, () -> outcome));
  }

  /** The plans in force that the release of this run would replace. */
  List<ReleasedPlan> rivals(Site site, Run run) {
    String planner = run.order().planner();
    return rules.of(site).replacesEarlierDays(planner)
        ? plans.inForceUpTo(site, planner, run.order().date())
        : plans.inForce(site, planner, run.order().date()).stream().toList();
  }

  /** Stands for what the release of this run would replace. A repair leaves it as it is. */
  public long stamp(Run run) {
    return rivals(store.get(run.siteId()), run).stream()
        .findFirst()
        .map(ReleasedPlan::origin)
        .orElse(0L);
  }

  private void requireNotReplaced(Run run) {
    if (standing(run) == Standing.REPLACED) {
      throw new ConflictException(Refusal.PLAN_REPLACED.message(run.id()));
    }
  }

  /**
   * With nobody to tell, a refusal goes to the journal, and from there to the alerts. A further try
   * of a day leaves it to a manager to replace the plan that came meanwhile.
   */
  void releaseUnattended(long runId) {
    Run run = runs.get(runId);
    try {
      if (awaited.wentWithout(store.get(run.siteId()), run)) {
        throw new ConflictException(Refusal.PLANNED_WITHOUT_DELIVERY.message());
      }
      if (Runs.isFurtherTry(run)) {
        release(
            run,
            run.order().by(),
            rival -> {
              throw new ConflictException(Refusal.PLAN_CAME_MEANWHILE.message(rival.run()));
            });
      } else {
        release(run, run.order().by(), rival -> requireIdle(run, rival));
      }
    } catch (ConflictException refused) {
      record(run, run.order().by(), REFUSED, change -> Causes.note(change, refused.why()));
    }
  }

  private void requireIdle(Run draft, ReleasedPlan rival) {
    requireNewer(draft, rival);
    Site site = store.get(draft.siteId());
    if (rules.of(site).isBeingWorked(site, runs.get(rival.run()), draft)) {
      throw new ConflictException(Refusal.PLAN_BEING_WORKED.message(rival.run()));
    }
  }

  /** Why the draft cannot be released now, if it cannot. */
  public Optional<Message> obstacle(Run run) {
    try {
      requireNotReplaced(run);
      Outcome<?> draft = runs.outcome(run);
      return store.rehearse(
          run.siteId(),
          change -> {
            rules.of(change.site()).release(change, draft);
            return Optional.empty();
          });
    } catch (ConflictException refused) {
      return Optional.of(refused.why());
    }
  }

  /** Takes back the plan in force, which may be named by any run that it has been. */
  public void withdraw(Run run, String actor) {
    store.locked(
        run.siteId(),
        site -> {
          ReleasedPlan plan =
              plans
                  .of(run.id())
                  .filter(found -> found.standing() != Standing.REPLACED)
                  .orElseThrow(
                      () -> new ConflictException(Refusal.NOT_THE_RELEASED_PLAN.message(run.id())));
          if (plan.inForce()) {
            Run now = runs.get(plan.run());
            record(now, actor, WITHDRAWN, change -> rules.of(site).withdraw(change, now));
            plans.end(plan, Standing.WITHDRAWN);
            List<Run> recalled = outOfForce(site, now);
            database.afterCommit(() -> recalled.forEach(each -> outbox.recall(site, each)));
          }
          return site;
        });
  }

  /**
   * In the outbox the latest file counts, so a withdrawn plan takes those that it replaced along.
   */
  List<Run> outOfForce(Site site, Run withdrawn) {
    String planner = withdrawn.order().planner();
    List<Run> all =
        rules.of(site).replacesEarlierDays(planner)
            ? list.of(site, planner, Page.ALL)
            : list.forDay(site, planner, withdrawn.order().date());
    Map<Long, Standing> standings = standings(all);
    return all.stream().filter(run -> standings.get(run.id()) != Standing.RELEASED).toList();
  }

  private Entry record(Run run, String actor, String action, Consumer<Change> work) {
    Consumer<Change> about =
        change -> {
          change.concerns(run.id());
          change.note(Detail.DATE, run.order().date());
        };
    return store.change(run.siteId(), actor, action, about.andThen(work)).orElseThrow();
  }

  public Standing standing(Run run) {
    return standings(List.of(run)).getOrDefault(run.id(), Standing.DRAFT);
  }

  public Map<Long, Standing> standings(Collection<Run> of) {
    return plans.standings(of);
  }

  /** What the plan in force for a date is now. */
  public Optional<Run> inForce(Site site, String planner, LocalDate date) {
    return plans.inForce(site, planner, date).map(plan -> runs.get(plan.run()));
  }

  /**
   * The plan that was put in force last, whatever its date. Once it is withdrawn, there is none.
   */
  public Optional<Run> inForce(Site site, String planner) {
    return plans
        .latest(site, planner)
        .findFirst()
        .filter(ReleasedPlan::inForce)
        .map(plan -> runs.get(plan.run()));
  }

  /** The run that was put in force last, whatever became of it. */
  public Optional<Run> latest(Site site, String planner) {
    return plans.latest(site, planner).findFirst().map(plan -> runs.get(plan.run()));
  }

  /** The run itself while it is in force, or else the repair of it that is. */
  public Optional<Run> continuation(Run run) {
    return plans.of(run.id()).filter(ReleasedPlan::inForce).map(plan -> runs.get(plan.run()));
  }
}
