package io.stackyard.routes.web;

import static java.util.Objects.requireNonNull;

import io.stackyard.operation.Runs;
import io.stackyard.web.parts.RunPanel;
import io.stackyard.web.parts.RunPanels;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;

/** Reads the result that a page shows, without the run's input, which may have a million rows. */
@RequestScoped
public class Results {
  @Inject RunPanels panels;
  @Inject Runs runs;

  <R> @Nullable R shown(String planner, Class<R> type) {
    RunPanel panel = panels.of(planner);
    return panel.isDone() ? runs.result(requireNonNull(panel.getRun()), type) : null;
  }
}
