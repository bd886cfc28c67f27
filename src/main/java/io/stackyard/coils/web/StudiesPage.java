package io.stackyard.coils.web;

import io.stackyard.coils.catalog.LookaheadStudy;
import io.stackyard.coils.catalog.WindowStudy;
import io.stackyard.coils.search.StudyResult;
import io.stackyard.operation.Runs;
import io.stackyard.web.Texts;
import io.stackyard.web.parts.Chart;
import io.stackyard.web.parts.RunPanels;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The two studies as charts. */
@Named("coilStudiesPage")
@RequestScoped
public class StudiesPage {
  @Inject Texts texts;
  @Inject RunPanels panels;
  @Inject Runs runs;

  private final Map<String, StudyResult> studies = new HashMap<>();

  public StudyResult study(String planner) {
    return studies.computeIfAbsent(
        planner,
        name -> runs.result(Objects.requireNonNull(panels.of(name).getRun()), StudyResult.class));
  }

  public String known(StudyResult.Point point) {
    return Objects.toString(point.daysKnown(), texts.of("coils.study.all"));
  }

  public @Nullable Integer difference(String planner, StudyResult.Point point) {
    return study(planner).difference(point).orElse(null);
  }

  public Chart lookahead() {
    List<StudyResult.Point> points = study(LookaheadStudy.NAME).points();
    return Chart.bars(points.stream().map(this::known).toList())
        .series(
            texts.of("coils.avoidable"), points.stream().map(StudyResult.Point::avoidable).toList())
        .axes(texts.of("coils.study.known"), texts.of("coils.study.avoidable"));
  }

  public Chart windows() {
    List<StudyResult.Point> points = study(WindowStudy.NAME).points();
    return Chart.bars(
            points.stream()
                .map(StudyResult.Point::widenedBy)
                .distinct()
                .map(by -> by == 0 ? "0" : "±" + by)
                .toList())
        .series(texts.of("coils.study.today"), totals(points, false))
        .series(texts.of("coils.study.everything"), totals(points, true))
        .axes(texts.of("coils.study.widened"), texts.of("coils.relocations"));
  }

  private static List<Integer> totals(List<StudyResult.Point> points, boolean allKnown) {
    return points.stream()
        .filter(point -> (point.daysKnown() == null) == allKnown)
        .map(StudyResult.Point::total)
        .toList();
  }
}
