package io.stackyard.operation;

import io.stackyard.catalog.Json;
import io.stackyard.catalog.Lacking;
import io.stackyard.catalog.NoPlan;
import io.stackyard.message.Message;
import io.stackyard.message.RefusalException;
import io.stackyard.solver.BrokenRuleException;
import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Progress;
import io.stackyard.store.AwaitedTables;
import io.stackyard.store.Database;
import io.stackyard.store.Run;
import io.stackyard.store.RunFiles;
import io.stackyard.store.RunStore;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * The steps of a run. Each hands on through the database and may be repeated, so that a run whose
 * server was killed can go on from its last step, on any node.
 */
@ApplicationScoped
public class RunWork {
  private static final Logger LOG = Logger.getLogger(RunWork.class.getName());
  private static final String UNCHECKED = "unchecked";

  /** A run that takes its server down each time must not do so for ever. */
  private static final int MOST_ATTEMPTS = 4;

  @Inject SiteStore sites;
  @Inject TableHistory history;
  @Inject RunStore store;
  @Inject RunFiles files;
  @Inject RulesByKind rules;
  @Inject Releases releases;
  @Inject Inbox inbox;
  @Inject AwaitedTables awaited;
  @Inject Clock clock;

  /** Empty if there is nothing left to do. */
  public Optional<Attempt> begin(long runId) {
    Optional<Attempt> attempt =
        store
            .claim(runId)
            .map(
                run -> {
                  Site site = sites.get(run.siteId());
                  return new Attempt(run, site, rules.of(site));
                });
    if (attempt.isPresent() && attempt.get().run().attempt() > MOST_ATTEMPTS) {
      end(attempt.get(), RunStore.Ending.failed(Refusal.RUN_GIVEN_UP.message(MOST_ATTEMPTS)));
      return Optional.empty();
    }
    return attempt;
  }

  public void takeInbox(Attempt attempt) {
    if (attempt.run().scheduled()) {
      inbox.take(attempt.site(), attempt::cancelled);
    }
  }

  public void freeze(Attempt attempt) {
    if (attempt.run().scheduled()) {
      // On its own, since it must outlast a failure for want of those very tables.
      sites.locked(
          attempt.site().id(),
          site -> {
            awaited.goneWithout(site, attempt.run(), site.dayOf(clock.instant()));
            return site;
          });
    }
    DataSet input = sites.locked(attempt.site().id(), site -> input(site, attempt));
    keep(attempt, RunFiles.INPUT, RunFiles.text(input));
  }

  private DataSet input(Site site, Attempt attempt) {

    Instant asOf = attempt.run().order().asOf();
    DataSet tables = asOf == null ? history.data(site) : history.dataAt(site, asOf);
    Lacking.of(site.kind(), tables).refusePlanning();
    return site.kind()
        .accept(rules.of(site).input(site, attempt.planner(), attempt.options(), tables, asOf));
  }

  public void plan(Attempt attempt) {
    keepResult(attempt, attempt.planner().solve(attempt.input(files), attempt.options(), attempt));
  }

  void keepResult(Attempt attempt, Object result) {
    keep(attempt, UNCHECKED, Json.write(result));
  }

  /** Checks the result as it was written down, which is what users will get. */
  public void check(Attempt attempt) {
    attempt.report(
        new Progress.Update("check", 1, attempt.latest().best(), attempt.latest().bound()));
    outcome(attempt, unchecked(attempt)).check();
  }

  /** In one transaction with an automatic release, so that a kill cannot come between them. */
  public void store(Attempt attempt) {
    String json = unchecked(attempt);
    RunStore.Ending done =
        new RunStore.Ending(Run.State.DONE, json, outcome(attempt, json).figures(), null);
    Run run = attempt.run();
    sites.locked(
        run.siteId(),
        site -> {
          if (end(attempt, done) && run.order().release()) {
            releases.releaseUnattended(run.id());
          }
          return site;
        });
  }

  /** Ends the run with the reason, unless the failure says nothing about the run itself. */
  public void fail(Attempt attempt, Throwable failure) {
    if (attempt.cancelled() || Database.caused(failure)) {
      return;
    }
    if (failure instanceof NoPlanException none) {
      end(
          attempt,
          new RunStore.Ending(
              Run.State.FAILED, Json.write(NoPlan.of(none)), List.of(), none.why()));
    } else {
      end(attempt, RunStore.Ending.failed(explain(failure)));
    }
  }

  private static Message explain(Throwable failure) {
    if (failure instanceof BadInputException || failure instanceof ConflictException) {
      return ((RefusalException) failure).why();
    }
    LOG.log(Level.SEVERE, "A run failed", failure);
    if (failure instanceof BrokenRuleException broken) {
      return Refusal.RESULT_WITHHELD.message(broken.why());
    }
    return failure instanceof OutOfMemoryError
        ? Refusal.RUN_OUT_OF_MEMORY.message()
        : Refusal.PLANNER_FAILED.message(failure);
  }

  /** A planner that was told to stop returns early, and that result must not be kept. */
  void keep(Attempt attempt, String file, String text) {
    if (attempt.cancelled() || !store.keep(attempt.run(), file, text)) {
      attempt.cancel();
    }
    attempt.stopIfCancelled();
  }

  private boolean end(Attempt attempt, RunStore.Ending ending) {
    return store.end(attempt.run(), attempt.run().order().by(), ending);
  }

  private String unchecked(Attempt attempt) {
    return files.read(attempt.run().id(), UNCHECKED).orElseThrow();
  }

  private Outcome<?> outcome(Attempt attempt, String json) {
    return Outcome.read(attempt.run(), attempt.planner(), attempt.input(files), json);
  }
}
