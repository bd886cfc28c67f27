package io.stackyard.routes.catalog;

import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.PartProgress;
import io.stackyard.catalog.Partitioned;
import io.stackyard.routes.check.RouteChecker;
import io.stackyard.routes.model.RouteRefusal;
import io.stackyard.routes.model.WarehouseTraffic;
import io.stackyard.routes.search.HindsightBound;
import io.stackyard.routes.search.SimulationTotals;
import io.stackyard.routes.search.Timeline;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Progress;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.Sheet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The command {@code policies}: the same items and requests under each policy. */
public final class PolicyPlanner implements Partitioned<PolicyComparison, PolicyPlanner.Part> {
  public static final String NAME = "routes-policies";

  private static final String BOUND = "bound";

  /** One policy's run, or the bound. */
  public record Part(@Nullable PolicyResult policy, @Nullable Long bound) {}

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Compare the policies that choose a warehouse for each steel product.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        new Option(
            Column.text(RouteOption.METHODS).optional(),
            null,
            "The policies, as in best,cd,pr. By default, all that the tables allow."),
        RoutePolicies.WEIGHTS,
        new Option(
            Column.yesNo(RouteOption.BOUND),
            "yes",
            "Also find an effort that no policy can beat."));
  }

  @Override
  public Class<PolicyComparison> resultType() {
    return PolicyComparison.class;
  }

  @Override
  public Class<Part> partType() {
    return Part.class;
  }

  @Override
  public List<String> parts(DataSet data, Options options) {
    Set<String> parts =
        new LinkedHashSet<>(options.has(RouteOption.METHODS) ? named(options) : allowedBy(data));
    if (options.has(RouteOption.WEIGHTS)) {
      parts.add(RoutePolicies.WEIGHTED);
    }
    // A method that cannot run is refused before any part starts.
    parts.forEach(method -> RoutePolicies.rule(method, data, options));
    if (options.yes(RouteOption.BOUND)) {
      parts.add(BOUND);
    }
    return List.copyOf(parts);
  }

  private static List<String> named(Options options) {
    String typed = options.text(RouteOption.METHODS);
    List<String> names = List.of(typed.toLowerCase(Locale.ROOT).split("[,;\\s]+"));
    if (names.isEmpty() || !RoutePolicies.POLICIES.containsAll(names)) {
      throw new BadInputException(
          RouteRefusal.BAD_POLICY_LIST.message(
              String.join(", ", RoutePolicies.POLICIES), Names.quote(typed)));
    }
    return names;
  }

  private static List<String> allowedBy(DataSet data) {
    return RoutePolicies.POLICIES.stream()
        .filter(method -> !method.equals(RoutePolicies.WEIGHTED))
        .filter(
            method -> !RoutePolicies.usesScores(method) || !data.rows(RouteTables.SCORES).isEmpty())
        .filter(m -> !m.equals(RoutePolicies.CURRENT) || !data.rows(RouteTables.CURRENT).isEmpty())
        .toList();
  }

  @Override
  public PolicyComparison solve(DataSet data, Options options, Progress progress) {
    Timeline timeline = new Timeline(new RouteInput(data).problem());
    List<String> parts = parts(data, options);
    List<Part> solved = new ArrayList<>();
    PartProgress all = new PartProgress(progress, parts.size());
    for (int part = 0; part < parts.size(); part++) {
      solved.add(solve(timeline, data, options, parts.get(part), all.of(part)));
      all.finished(part);
    }
    return merge(data, options, solved);
  }

  @Override
  public Part solvePart(DataSet data, Options options, String part, Progress progress) {
    return solve(new Timeline(new RouteInput(data).problem()), data, options, part, progress);
  }

  private static Part solve(
      Timeline timeline, DataSet data, Options options, String part, Progress progress) {
    if (part.equals(BOUND)) {
      return new Part(null, HindsightBound.of(timeline, Budget.start(options.limits(), progress)));
    }
    SimulationTotals outcome =
        SimulationTotals.of(RoutePolicies.rule(part, data, options).simulate(timeline));
    return new Part(PolicyResult.of(part, outcome), null);
  }

  @Override
  public PolicyComparison merge(DataSet data, Options options, List<Part> parts) {
    List<PolicyResult> policies =
        parts.stream().flatMap(p -> Stream.ofNullable(p.policy())).toList();
    Optional<Long> bound = parts.stream().flatMap(p -> Stream.ofNullable(p.bound())).findFirst();
    return new PolicyComparison(
        policies,
        bound.map(b -> EffortBound.of(b, policies.get(0).overall())).orElse(null),
        WarehouseTraffic.of(new RouteInput(data).problem()));
  }

  /** A comparison does not keep the single choices, so each policy makes them again. */
  @Override
  public void check(DataSet data, Options options, PolicyComparison result) {
    Timeline timeline = new Timeline(new RouteInput(data).problem());
    for (PolicyResult policy : result.policies()) {
      RouteChecker.check(
          timeline.problem(),
          RoutePolicies.rule(policy.method(), data, options).simulate(timeline).assignments(),
          policy.overall(),
          policy.unserved());
      if (result.bound() != null) {
        result.bound().check(policy);
      }
    }
  }

  @Override
  public String summary(DataSet data, PolicyComparison result) {
    return RouteSummary.of(result);
  }

  @Override
  public List<Figure> figures(PolicyComparison result) {
    return result.leastEffort().figures();
  }

  @Override
  public Figure.Unit unit(String figure) {
    return PolicyResult.unit(figure);
  }

  @Override
  public List<Sheet> sheets(DataSet data, PolicyComparison result) {
    return RouteSheets.of(result.policies());
  }
}
