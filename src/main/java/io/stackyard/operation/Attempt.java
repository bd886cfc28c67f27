package io.stackyard.operation;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.solver.Progress;
import io.stackyard.store.Run;
import io.stackyard.store.RunFiles;
import io.stackyard.store.Site;
import io.stackyard.tables.DataSet;
import org.jspecify.annotations.Nullable;

/** One start of a run on this node. It hears the planner, and tells it when to stop. */
public final class Attempt implements Progress {
  private final Run run;
  private final Site site;
  private final Planner<?> planner;
  private volatile Update latest = new Update("start", 0, null, null);
  private volatile boolean cancelled;
  private @Nullable DataSet input;

  Attempt(Run run, Site site) {
    this.run = run;
    this.site = site;
    this.planner = Catalog.planner(site.kind(), run.order().planner());
  }

  public Run run() {
    return run;
  }

  public Site site() {
    return site;
  }

  public Planner<?> planner() {
    return planner;
  }

  Options options() {
    return run.order().options();
  }

  /** Read once, since every step and partition needs it. */
  synchronized DataSet input(RunFiles files) {
    if (input == null) {
      input = files.input(run.id(), site.kind().schema()).orElseThrow();
    }
    return input;
  }

  public Update latest() {
    return latest;
  }

  @Override
  public void report(Update update) {
    latest = update;
  }

  public void cancel() {
    cancelled = true;
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }
}
