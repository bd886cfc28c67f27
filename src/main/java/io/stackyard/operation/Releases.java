package io.stackyard.operation;

import static java.util.Objects.requireNonNull;

import io.stackyard.message.Message;
import io.stackyard.store.Change;
import io.stackyard.store.Database;
import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Page;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Keeps one plan in force for each site, planner and date. A finished run is a draft until it is
 * released. It then stays in force until it is withdrawn, or until a later release or one of its
 * {@link Repairs} replaces the whole of it. A replaced plan never returns.
 */
@ApplicationScoped
public class Releases {
  /** The journal's action for a release. */
  public static final String RELEASED = "release";

  /** The journal's action by which a repair comes into force. */
  public static final String REPAIRED = "repair";

  static final String REFUSED = "release-refused";
  private static final String REPLACED = "replace";
  static final String WITHDRAWN = "withdraw";
  private static final Map<String, Standing> STANDING_AFTER =
      Map.of(
          RELEASED, Standing.RELEASED,
          REPAIRED, Standing.RELEASED,
          REPLACED, Standing.REPLACED,
          WITHDRAWN, Standing.WITHDRAWN);

  /** What has become of a finished run. */
  public enum Standing {
    DRAFT,
    RELEASED,
    /** A later release or a repair took its place. */
    REPLACED,
    WITHDRAWN
  }

  @Inject SiteStore store;
  @Inject Database database;
  @Inject Journal journal;
  @Inject Runs runs;
  @Inject RunList list;
  @Inject RulesByKind rules;
  @Inject Outbox outbox;

  /**
   * Releasing a plan in force again changes nothing, even after its repairs. Throws a {@link
   * ConflictException}.
   */
  public void release(Run run, String actor) {
    release(run, actor, site -> {});
  }

  /**
   * Releases for a person who may be looking at an old page.
   *
   * @param seen the {@link #stamp} from when the page was drawn
   */
  public void release(Run run, String actor, long seen) {
    release(run, actor, site -> requireSeen(site, run, seen));
  }

  private void release(Run run, String actor, Consumer<Site> precondition) {
    Outcome<?> draft = runs.outcome(run);
    store.locked(
        run.siteId(),
        site -> {
          if (continuation(run).isEmpty()) {
            requireNotReplaced(run);
            precondition.accept(site);
            enforce(
                site,
                draft,
                rivals(site, run),
                actor,
                RELEASED,
                change -> rules.of(site).release(change, draft));
          }
          return site;
        });
  }

  /** Puts a run in the place of the earlier ones. The caller holds the site's lock. */
  void enforce(
      Site site,
      Outcome<?> plan,
      List<Run> earlier,
      String actor,
      String action,
      Consumer<Change> work) {
    Run run = plan.run();
    Entry entry = record(run, actor, action, work);
    for (Run replaced : earlier) {
      record(replaced, actor, REPLACED, change -> change.note(Detail.BY, run.id()));
    }
    database.afterCommit(() -> outbox.deliver(site, entry, () -> plan));
  }

  /** The plans in force that the release of this run would replace, the newest first. */
  List<Run> rivals(Site site, Run run) {
    String planner = run.order().planner();
    LocalDate date = run.order().date();
    if (!rules.of(site).replacesEarlierDays(planner)) {
      return inForce(site, planner, date);
    }
    return released(
        list.of(site, planner, Page.ALL).stream()
            .filter(other -> !other.order().date().isAfter(date))
            .toList());
  }

  /** Stands for what the release of this run would replace. A repair leaves it as it is. */
  public long stamp(Run run) {
    return rivals(store.get(run.siteId()), run).stream().findFirst().map(this::origin).orElse(0L);
  }

  private void requireSeen(Site site, Run run, long seen) {
    Optional<Long> present = rivals(site, run).stream().findFirst().map(this::origin);
    if (present.isPresent() && present.get() != seen) {
      throw new ConflictException(Refusal.RELEASE_OVERTAKEN.message(present.get()));
    }
  }

  private void requireNotReplaced(Run run) {
    if (standing(run) == Standing.REPLACED) {
      throw new ConflictException(Refusal.PLAN_REPLACED.message(run.id()));
    }
  }

  /** With nobody to tell, a refusal goes to the journal, and from there to the alerts. */
  void releaseUnattended(long runId) {
    Run run = runs.get(runId);
    try {
      release(run, run.order().by());
    } catch (ConflictException refused) {
      record(run, run.order().by(), REFUSED, change -> Causes.note(change, refused.why()));
    }
  }

  /** Why the draft cannot be released now, if it cannot. */
  public Optional<Message> obstacle(Run run) {
    try {
      requireNotReplaced(run);
      Outcome<?> draft = runs.outcome(run);
      store.rehearse(run.siteId(), change -> rules.of(change.site()).release(change, draft));
      return Optional.empty();
    } catch (ConflictException refused) {
      return Optional.of(refused.why());
    }
  }

  /** Takes back the plan in force, which may be named by a run that it is a repair of. */
  public void withdraw(Run run, String actor) {
    store.locked(
        run.siteId(),
        site -> {
          Optional<Run> inForce = continuation(run);
          if (inForce.isPresent()) {
            Run plan = inForce.get();
            record(plan, actor, WITHDRAWN, change -> rules.of(site).withdraw(change, plan));
            List<Run> recalled = outOfForce(site, plan);
            database.afterCommit(() -> recalled.forEach(each -> outbox.recall(site, each)));
          } else if (standing(latestRepair(run)) != Standing.WITHDRAWN) {
            throw new ConflictException(Refusal.NOT_THE_RELEASED_PLAN.message(run.id()));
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

  /** By run, in one query. */
  public Map<Long, Standing> standings(Collection<Run> of) {
    Map<Long, Standing> standings = new HashMap<>();
    List<Long> ids = of.stream().map(Run::id).toList();
    for (Entry entry : journal.ofRuns(ids, STANDING_AFTER.keySet())) {
      standings.putIfAbsent(entry.runId(), STANDING_AFTER.get(entry.action()));
    }
    ids.forEach(id -> standings.putIfAbsent(id, Standing.DRAFT));
    return standings;
  }

  /** The released runs of a day, the newest first. Only data of release 1.0.0 can have several. */
  public List<Run> inForce(Site site, String planner, LocalDate date) {
    return released(list.forDay(site, planner, date));
  }

  private List<Run> released(List<Run> among) {
    Map<Long, Standing> standings = standings(among);
    return among.stream().filter(run -> standings.get(run.id()) == Standing.RELEASED).toList();
  }

  /** The runs that were ever put in force, whatever became of them: the latest to be so first. */
  public Stream<Run> history(Site site, String planner) {
    Map<Long, Run> byId = new HashMap<>();
    list.of(site, planner, Page.ALL).forEach(run -> byId.put(run.id(), run));
    return journal.ofRuns(byId.keySet(), List.of(RELEASED, REPAIRED)).stream()
        .map(entry -> requireNonNull(byId.get(entry.runId())))
        .distinct();
  }

  /** The run itself while it is in force, or else the repair of it that is. */
  public Optional<Run> continuation(Run run) {
    return Optional.of(latestRepair(run)).filter(last -> standing(last) == Standing.RELEASED);
  }

  /** The last of the repairs that followed this run, or the run itself if none did. */
  private Run latestRepair(Run run) {
    if (standing(run) != Standing.REPLACED) {
      return run;
    }
    Run.Order order = run.order();
    List<Long> ofDay =
        list.forDay(store.get(run.siteId()), order.planner(), order.date()).stream()
            .map(Run::id)
            .toList();
    String origin = Long.toString(origin(run));
    return journal.ofRuns(ofDay, List.of(REPAIRED)).stream()
        .filter(repair -> repair.noted(Detail.ORIGIN).equals(origin))
        .findFirst()
        .map(repair -> runs.get(requireNonNull(repair.runId())))
        .orElse(run);
  }

  /** The released run from which repairs led to this one. A run that is no repair is its own. */
  public long origin(Run run) {
    return journal.ofRuns(List.of(run.id()), List.of(RELEASED, REPAIRED)).stream()
        .findFirst()
        .filter(entry -> entry.action().equals(REPAIRED))
        .map(repair -> Long.parseLong(repair.noted(Detail.ORIGIN)))
        .orElse(run.id());
  }
}
