package io.stackyard.routes.catalog;

import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Partitioned;
import io.stackyard.routes.catalog.DisruptionStudy.Change;
import io.stackyard.routes.catalog.DisruptionStudy.Trial;
import io.stackyard.routes.check.RouteChecker;
import io.stackyard.routes.model.Disruption;
import io.stackyard.routes.model.RouteProblem;
import io.stackyard.routes.search.PolicySimulation;
import io.stackyard.routes.search.SimulationTotals;
import io.stackyard.routes.search.Timeline;
import io.stackyard.solver.Progress;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The command {@code disruptions}: one policy, with and without lost production. */
public final class DisruptionPlanner implements Partitioned<DisruptionStudy, Trial> {
  public static final String NAME = "routes-disruptions";

  private static final String UNDISTURBED = "undisturbed";
  private static final String SEED = "seed ";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Stop or slow steel production on some days, and compare with the undisturbed run.";
  }

  @Override
  public List<Option> options() {
    List<Option> options =
        new ArrayList<>(List.of(RoutePolicies.option("The policy."), RoutePolicies.WEIGHTS));
    options.addAll(DisturbedDays.OPTIONS);
    options.add(
        new Option(
            Column.whole(RouteOption.SEEDS).between(1, 100), "5", "How many disturbed runs."));
    return options;
  }

  @Override
  public Class<DisruptionStudy> resultType() {
    return DisruptionStudy.class;
  }

  @Override
  public Class<Trial> partType() {
    return Trial.class;
  }

  @Override
  public List<String> parts(DataSet data, Options options) {
    long first = options.limits().seed();
    // Options that do not fit the data are refused before any part starts.
    RoutePolicies.rule(RoutePolicies.chosen(options), data, options);
    DisturbedDays.of(new RouteInput(data).problem(), options, first);
    return Stream.concat(
            Stream.of(UNDISTURBED),
            LongStream.range(first, first + options.whole(RouteOption.SEEDS))
                .mapToObj(seed -> SEED + seed))
        .toList();
  }

  @Override
  public Trial solvePart(DataSet data, Options options, String part, Progress progress) {
    RouteProblem problem = new RouteInput(data).problem();
    boolean calm = part.equals(UNDISTURBED);
    long seed = calm ? options.limits().seed() : Long.parseLong(part.substring(SEED.length()));
    Disruption disruption =
        calm ? new Disruption(List.of()) : DisturbedDays.of(problem, options, seed);
    SimulationTotals outcome =
        SimulationTotals.of(simulate(data, options, disruption.applyTo(problem, seed)));
    return new Trial(
        seed, disruption.days(), outcome.overall(), outcome.unserved(), outcome.groups());
  }

  private static PolicySimulation simulate(DataSet data, Options options, RouteProblem problem) {
    return RoutePolicies.rule(RoutePolicies.chosen(options), data, options)
        .simulate(new Timeline(problem));
  }

  @Override
  public DisruptionStudy merge(DataSet data, Options options, List<Trial> parts) {
    return DisruptionStudy.of(
        options.text(RouteOption.METHOD),
        parts.get(0),
        List.copyOf(parts.subList(1, parts.size())));
  }

  /** A study does not keep the single choices, so the policy makes them again. */
  @Override
  public void check(DataSet data, Options options, DisruptionStudy result) {
    RouteProblem whole = new RouteInput(data).problem();
    for (Trial trial : trials(result)) {
      RouteProblem problem = new Disruption(trial.days()).applyTo(whole, trial.seed());
      RouteChecker.check(
          problem,
          simulate(data, options, problem).assignments(),
          trial.overall(),
          trial.unserved());
    }
  }

  private static List<Trial> trials(DisruptionStudy study) {
    return Stream.concat(Stream.of(study.undisturbed()), study.disturbed().stream()).toList();
  }

  @Override
  public String summary(DataSet data, DisruptionStudy result) {
    return RouteSummary.of(result);
  }

  @Override
  public List<Figure> figures(DisruptionStudy result) {
    return result.changes().stream()
        .filter(change -> change.overall() && !change.indicator().equals("items"))
        .map(change -> new Figure(change.indicator(), change.mean()))
        .toList();
  }

  /** The disturbed days of each seed. */
  public static Sheet days(DisruptionStudy result) {
    List<List<Object>> days = new ArrayList<>();
    for (Trial trial : result.disturbed()) {
      trial.days().forEach(day -> days.add(List.of(trial.seed(), day.date(), day.output())));
    }
    return new Sheet("days", List.of("seed", "date", "output"), days);
  }

  @Override
  public Figure.Unit unit(String figure) {
    return PolicyResult.unit(figure);
  }

  @Override
  public List<Sheet> sheets(DataSet data, DisruptionStudy result) {
    return List.of(
        Sheet.of(
            "changes",
            List.of("colour", "type", "indicator", "undisturbed", "mean", "deviation"),
            result.changes(),
            (Change c) ->
                List.of(
                    c.colour(), c.type(), c.indicator(), c.undisturbed(), c.mean(), c.deviation())),
        days(result));
  }
}
