package io.stackyard.routes.web;

import static java.util.Objects.requireNonNull;

import io.stackyard.operation.Runs;
import io.stackyard.routes.catalog.RouteSite;
import io.stackyard.routes.operation.SimulatedTables;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.RunPanel;
import io.stackyard.web.parts.RunPanels;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the result that a page shows, without the run's input, which may have a million rows. */
@Named("routeResults")
@RequestScoped
public class Results {
  @Inject RunPanels panels;
  @Inject Runs runs;
  @Inject Visit visit;
  @Inject Texts texts;
  @Inject SimulatedTables tables;

  <R> @Nullable R shown(String planner, Class<R> type) {
    RunPanel panel = panels.of(planner);
    return panel.isDone() ? runs.result(requireNonNull(panel.getRun()), type) : null;
  }

  /** The tables that have changed since the shown run, in words, or nothing. */
  public String changedTables(String planner) {
    RunPanel panel = panels.of(planner);
    if (!panel.isDone()) {
      return "";
    }
    return tables.changedSince(visit.site(), requireNonNull(panel.getRun())).stream()
        .map(table -> texts.label("table", RouteSite.NAME, table.name()))
        .collect(Collectors.joining(", "));
  }
}
