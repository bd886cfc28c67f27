package io.stackyard.routes.operation;

import static java.util.Objects.requireNonNull;

import io.stackyard.operation.Runs;
import io.stackyard.routes.catalog.RouteTables;
import io.stackyard.store.Entry;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.TableSpec;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/** Tells whether a simulation still speaks of the site's present tables. */
@ApplicationScoped
public class SimulatedTables {
  @Inject TableHistory history;
  @Inject Runs runs;

  /** No simulation reads the stored items, so live bookings outdate none. */
  public List<TableSpec> changedSince(Site site, Run run) {
    return RouteTables.SCHEMA.tables().stream()
        .filter(table -> !table.equals(RouteTables.STORED) && differs(site, run, table))
        .toList();
  }

  /** The input may have a million rows. It is read only for a change that the run may have seen. */
  private boolean differs(Site site, Run run, TableSpec table) {
    Instant changed = history.lastChange(site, table).map(Entry::at).orElse(Instant.MIN);
    if (changed.isAfter(requireNonNull(run.finishedAt()))) {
      return true;
    }
    return changed.isAfter(Objects.requireNonNullElse(run.order().asOf(), run.requestedAt()))
        && !runs.input(run).table(table).cells().equals(history.data(site).table(table).cells());
  }
}
