package io.stackyard.operation;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.PartProgress;
import io.stackyard.catalog.Partitioned;
import io.stackyard.catalog.Planner;
import io.stackyard.solver.Progress;
import io.stackyard.store.Run;
import io.stackyard.store.RunFiles;
import io.stackyard.store.Site;
import io.stackyard.tables.DataSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** One start of a run on this node. It hears the planner, and tells it when to stop. */
public final class Attempt implements Progress {
  private final Run run;
  private final Site site;
  private final OperatingRules rules;
  private final Planner<?> planner;
  private volatile Update latest = new Update("start", 0, null, null);
  private volatile boolean cancelled;
  private @Nullable DataSet input;
  private @Nullable Parts parts;

  /** The parts of a {@link Partitioned} planner's run, and how far they are. */
  record Parts(List<String> names, PartProgress progress) {}

  Attempt(Run run, Site site, OperatingRules rules) {
    this.rules = rules;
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
      input =
          rules.frozenInput(site, run, files.input(run.id(), site.kind().schema()).orElseThrow());
    }
    return input;
  }

  synchronized Parts parts(RunFiles files) {
    if (parts == null) {
      List<String> names = ((Partitioned<?, ?>) planner).parts(input(files), options());
      parts = new Parts(names, new PartProgress(this, names.size()));
    }
    return parts;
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

  void stopIfCancelled() {
    if (cancelled) {
      throw new CancellationException("Run " + run.id() + " was stopped.");
    }
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }
}
