package io.stackyard.routes.web;

import static java.util.Objects.requireNonNull;

import io.stackyard.routes.catalog.DisruptionPlanner;
import io.stackyard.routes.catalog.DisruptionStudy;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Texts;
import io.stackyard.web.parts.Chart;
import io.stackyard.web.parts.RunWords;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What lost production does to one policy. */
@Named
@RequestScoped
public class DisruptionsPage {
  private static final Set<String> HEADLINES =
      Set.of("extraEffort", "storageDays", "onTime", "overflow", "unserved");

  /** The mean of an indicator over the disturbed runs, in words. */
  public record Headline(String label, String value, String note) {}

  @Inject Results results;
  @Inject Texts texts;
  @Inject RunWords words;
  private @Nullable DisruptionStudy study;

  @PostConstruct
  void load() {
    study = results.shown(DisruptionPlanner.NAME, DisruptionStudy.class);
  }

  public @Nullable DisruptionStudy getStudy() {
    return study;
  }

  public List<Headline> headlines() {
    return changes()
        .filter(change -> change.overall() && HEADLINES.contains(change.indicator()))
        .map(
            change ->
                new Headline(
                    texts.label("figure", "routes", change.indicator()),
                    spelt(change, change.mean()),
                    texts.of(
                        "routes.disturbed.note",
                        spelt(change, change.deviation()),
                        spelt(change, change.undisturbed()))))
        .toList();
  }

  private String spelt(DisruptionStudy.Change change, double value) {
    return words.figure(DisruptionPlanner.NAME, change.indicator(), value);
  }

  public IndicatorTable trials() {
    DisruptionStudy done = requireNonNull(study);
    List<IndicatorTable.Line> lines = new ArrayList<>();
    lines.add(IndicatorTable.Line.of(texts.of("routes.undisturbed"), done.undisturbed().overall()));
    for (DisruptionStudy.Trial trial : done.disturbed()) {
      long stopped = trial.days().stream().filter(day -> day.output() == 0).count();
      lines.add(
          IndicatorTable.Line.of(
              texts.of("routes.trial", trial.seed(), stopped, trial.days().size() - stopped),
              trial.overall()));
    }
    return new IndicatorTable(lines);
  }

  public Chart onTimeByColour() {
    return chart("onTime", 100, change -> change.type().isEmpty());
  }

  public Chart storageDaysByType() {
    return chart("storageDays", 1, change -> change.colour().isEmpty());
  }

  private Chart chart(String indicator, int factor, Predicate<DisruptionStudy.Change> wanted) {
    List<DisruptionStudy.Change> groups =
        changes()
            .filter(change -> !change.overall() && change.indicator().equals(indicator))
            .filter(wanted)
            .toList();
    return Chart.bars(groups.stream().map(group -> group.colour() + group.type()).toList())
        .series(
            texts.of("routes.undisturbed"),
            groups.stream().map(group -> tenths(factor * group.undisturbed())).toList())
        .series(
            texts.of("routes.disturbed"),
            groups.stream().map(group -> tenths(factor * group.mean())).toList());
  }

  private static double tenths(double value) {
    return Math.round(10 * value) / 10.0;
  }

  public Sheet days() {
    return DisruptionPlanner.days(requireNonNull(study));
  }

  private Stream<DisruptionStudy.Change> changes() {
    return requireNonNull(study).changes().stream();
  }
}
