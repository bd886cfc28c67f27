package io.stackyard.web.parts;

import io.stackyard.catalog.Catalog;
import io.stackyard.operation.Runs;
import io.stackyard.store.RunList;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.Map;

/** The run panels of a page, by planner. */
@Named
@RequestScoped
public class RunPanels {
  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Answer answer;
  @Inject Runs runs;
  @Inject RunList list;
  private final Map<String, RunPanel> panels = new HashMap<>();

  public RunPanel of(String planner) {
    return panels.computeIfAbsent(
        planner,
        name ->
            new RunPanel(
                Catalog.planner(visit.site().kind(), name), visit, texts, answer, runs, list));
  }
}
