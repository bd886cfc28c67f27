package io.stackyard.operation;

import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.store.Run;
import io.stackyard.store.RunStore;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Map;

/** Takes a run through the batch job's steps on the caller's thread, and so on its clock. */
@ApplicationScoped
public class DirectRuns {
  @Inject SiteStore sites;
  @Inject Runs runs;
  @Inject RunStore store;
  @Inject RunWork work;

  /** In one transaction, so that no node finds the run unfinished and takes it up. */
  public Run run(
      Site site, String actor, Planner<?> planner, Map<String, String> typed, LocalDate day) {
    return sites.locked(
        site.id(),
        now -> {
          Options options = runs.options(now, planner, typed, day);
          Run run =
              store.queue(
                  now, new Run.Order(planner.name(), day, options, null, null, false, actor));
          Attempt attempt = work.begin(run.id()).orElseThrow();
          work.freeze(attempt);
          work.plan(attempt);
          work.check(attempt);
          work.store(attempt);
          return runs.get(run.id());
        });
  }
}
