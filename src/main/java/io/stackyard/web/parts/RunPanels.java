package io.stackyard.web.parts;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Planner;
import io.stackyard.operation.RulesByKind;
import io.stackyard.operation.Runs;
import io.stackyard.store.Page;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/** The run panels of a page, by planner. */
@Named
@RequestScoped
public class RunPanels {
  private static final int RECENT = 8;

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Answer answer;
  @Inject Runs runs;
  @Inject RunList list;
  @Inject ShownRuns shown;
  @Inject RulesByKind rules;

  private final Map<String, RunPanel> panels = new HashMap<>();

  public RunPanel of(String planner) {
    return panels.computeIfAbsent(
        planner, name -> panel(Catalog.planner(visit.site().kind(), name)));
  }

  private RunPanel panel(Planner<?> planner) {
    List<Run> recent = list.of(visit.site(), planner.name(), Page.first(RECENT));
    Optional<Run> run =
        shown.of(planner.name(), () -> named(planner).or(() -> recent.stream().findFirst()));
    return new RunPanel(planner, run.orElse(null), recent, this);
  }

  private Optional<Run> named(Planner<?> planner) {
    return Optional.ofNullable(visit.here().query().get("run"))
        .flatMap(id -> list.find(NumberUtils.toLong(id)))
        .filter(
            run ->
                run.siteId() == visit.site().id() && run.order().planner().equals(planner.name()));
  }

  /** The runs in this page's panels. */
  List<Run> shownRuns() {
    return panels.values().stream().flatMap(panel -> Stream.ofNullable(panel.getRun())).toList();
  }
}
