package io.stackyard.operation;

import static java.util.Objects.requireNonNull;

import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.OldRecord;
import io.stackyard.store.PlanStore;
import io.stackyard.store.ReleasedPlan;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.Standing;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Carries the sites of earlier releases over, once, before anything else reads them. */
@ApplicationScoped
public class Upgrades {
  private static final List<String> OF_PLANS =
      List.of(Releases.RELEASED, Releases.REPAIRED, Releases.REPLACED, Releases.WITHDRAWN);

  @Inject OldRecord old;
  @Inject Journal journal;
  @Inject Runs runs;
  @Inject PlanStore plans;
  @Inject Releases releases;
  @Inject RulesByKind rules;

  public void carryOver() {
    old.forEachSite(
        site -> {
          OF_PLANS.stream()
              .flatMap(action -> journal.since(site, action, Instant.EPOCH).stream())
              .sorted(Comparator.comparingLong(Entry::id))
              .forEach(entry -> replay(site, entry));
          rules.of(site).upgrade(site);
        });
  }

  /** Gives each plan its row. Release 1.0.0 left several of a day in force, and now the last is. */
  private void replay(Site site, Entry entry) {
    Run run = runs.get(requireNonNull(entry.runId()));
    Optional<ReleasedPlan> own = plans.of(run.id());
    switch (entry.action()) {
      case Releases.RELEASED -> {
        releases.rivals(site, run).forEach(rival -> plans.end(rival, Standing.REPLACED));
        plans.enforce(run, own.orElse(null), entry.id());
      }
      case Releases.REPAIRED ->
          plans.enforce(
              run, plans.of(Long.parseLong(entry.noted(Detail.FROM))).orElse(null), entry.id());
      default ->
          own.filter(plan -> plan.run() == run.id())
              .ifPresent(
                  plan ->
                      plans.end(
                          plan,
                          entry.action().equals(Releases.REPLACED)
                              ? Standing.REPLACED
                              : Standing.WITHDRAWN));
    }
  }
}
