package io.stackyard.operation;

import io.stackyard.store.Change;
import io.stackyard.store.Database;
import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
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

/** Turns drafts into plans in force, and takes them back. */
@ApplicationScoped
public class Releases {
  /** The journal's action for a release. */
  public static final String RELEASED = "release";

  static final String REFUSED = "release-refused";

  private static final Map<String, Standing> STANDING_AFTER =
      Map.of(
          RELEASED,
          Standing.RELEASED,
          "replace",
          Standing.REPLACED,
          "withdraw",
          Standing.WITHDRAWN);

  /** What has become of a finished run. */
  public enum Standing {
    DRAFT,
    RELEASED,
    /** A later release for the same day took its place. */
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

  /** Releasing a released plan again changes nothing. Throws a {@link ConflictException}. */
  public void release(Run run, String actor) {
    Outcome<?> draft = runs.outcome(run);
    store.locked(
        run.siteId(),
        site -> {
          if (standing(run) == Standing.RELEASED) {
            return site;
          }
          OperatingRules kind = rules.of(site);
          Entry released = record(run, actor, RELEASED, change -> kind.release(change, draft));
          for (Run earlier : inForce(site, run.order().planner(), run.order().date())) {
            if (earlier.id() != run.id() && !kind.holds(store.get(site.id()), earlier)) {
              record(earlier, actor, "replace", change -> change.note(Detail.BY, run.id()));
            }
          }
          database.afterCommit(() -> outbox.deliver(site, released));
          return site;
        });
  }

  /** With nobody to tell, a refusal goes to the journal, and from there to the alerts. */
  void releaseUnattended(long runId) {
    Run run = runs.get(runId);
    try {
      release(run, run.order().by());
    } catch (ConflictException refused) {
      record(
          run, run.order().by(), REFUSED, change -> change.note(Detail.REASON, refused.reason()));
    }
  }

  /** Why the draft cannot be released now, if it cannot. */
  public Optional<String> obstacle(Run run) {
    try {
      Outcome<?> draft = runs.outcome(run);
      store.rehearse(run.siteId(), change -> rules.of(change.site()).release(change, draft));
      return Optional.empty();
    } catch (ConflictException refused) {
      return Optional.of(refused.reason());
    }
  }

  public void withdraw(Run run, String actor) {
    store.locked(
        run.siteId(),
        site -> {
          Standing standing = standing(run);
          if (standing == Standing.RELEASED) {
            Entry withdrawn =
                record(run, actor, "withdraw", change -> rules.of(site).withdraw(change, run));
            database.afterCommit(() -> outbox.recall(site, withdrawn));
          } else if (standing != Standing.WITHDRAWN) {
            throw new ConflictException("Run " + run.id() + " is not the released plan.");
          }
          return site;
        });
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

  /** The released runs of a day, the newest first. There may be several, for different products. */
  public List<Run> inForce(Site site, String planner, LocalDate date) {
    List<Run> ofDay = list.forDay(site, planner, date);
    Map<Long, Standing> standings = standings(ofDay);
    return ofDay.stream().filter(run -> standings.get(run.id()) == Standing.RELEASED).toList();
  }
}
