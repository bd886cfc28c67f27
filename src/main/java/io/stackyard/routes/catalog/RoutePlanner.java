package io.stackyard.routes.catalog;

import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.routes.check.RouteChecker;
import io.stackyard.routes.model.RouteProblem;
import io.stackyard.routes.model.RouteRefusal;
import io.stackyard.routes.model.WarehouseTraffic;
import io.stackyard.routes.paper.ExactModel;
import io.stackyard.routes.search.HindsightBound;
import io.stackyard.routes.search.PolicySimulation;
import io.stackyard.routes.search.SimulationTotals;
import io.stackyard.routes.search.Timeline;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Progress;
import io.stackyard.solver.Status;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The command {@code routes}: one method, and its choice for every item. */
public final class RoutePlanner implements Planner<RouteResult> {
  @Override
  public String name() {
    return "routes";
  }

  @Override
  public String description() {
    return "Choose the warehouse in which each steel product waits.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        RoutePolicies.option(
            "The policy, or milp for the least effort with hindsight.", RoutePolicies.MILP),
        RoutePolicies.WEIGHTS,
        new Option(
            Column.yesNo(RouteOption.BOUND), "no", "Also find an effort that no policy can beat."));
  }

  @Override
  public Class<RouteResult> resultType() {
    return RouteResult.class;
  }

  @Override
  public RouteResult solve(DataSet data, Options options, Progress progress) {
    String method = RoutePolicies.chosen(options);
    Timeline timeline = new Timeline(new RouteInput(data).problem());
    Budget budget = Budget.start(options.limits(), progress);
    if (method.equals(RoutePolicies.MILP)) {
      requireSmall(timeline.problem());
      ExactModel.Solution solution = ExactModel.solve(timeline, budget);
      return result(method, solution.run(), solution.bound());
    }
    PolicySimulation run = RoutePolicies.rule(method, data, options).simulate(timeline);
    return result(
        method, run, options.yes(RouteOption.BOUND) ? HindsightBound.of(timeline, budget) : null);
  }

  private static void requireSmall(RouteProblem problem) {
    int most = ExactModel.MOST_CHOICES / problem.network().places();
    if (problem.items().size() > most) {
      throw new BadInputException(
          RouteRefusal.ROUTES_TOO_LARGE_FOR_MILP.message(
              String.format(Locale.ROOT, "%,d", most),
              String.format(Locale.ROOT, "%,d", problem.items().size())));
    }
  }

  private static RouteResult result(String method, PolicySimulation run, @Nullable Long bound) {
    PolicyResult policy = PolicyResult.of(method, SimulationTotals.of(run));
    return new RouteResult(
        policy,
        bound != null && bound == policy.overall().effort() ? Status.OPTIMAL : Status.FEASIBLE,
        bound == null ? null : EffortBound.of(bound, policy.overall()),
        WarehouseTraffic.of(run.timeline().problem()),
        run.assignments());
  }

  @Override
  public void check(DataSet data, Options options, RouteResult result) {
    PolicyResult policy = result.policy();
    RouteChecker.check(
        new RouteInput(data).problem(), result.assignments(), policy.overall(), policy.unserved());
    if (result.bound() != null) {
      result.bound().check(policy);
    }
  }

  @Override
  public String summary(DataSet data, RouteResult result) {
    return RouteSummary.of(data, result);
  }

  @Override
  public List<Figure> figures(RouteResult result) {
    return result.policy().figures();
  }

  @Override
  public Figure.Unit unit(String figure) {
    return PolicyResult.unit(figure);
  }

  @Override
  public List<Sheet> sheets(DataSet data, RouteResult result) {
    List<Sheet> sheets = new ArrayList<>();
    sheets.add(RouteSheets.assignments(result));
    sheets.addAll(RouteSheets.of(List.of(result.policy())));
    return sheets;
  }
}
