package io.stackyard.catalog.lanes;

import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Partitioned;
import io.stackyard.lanes.Comparison;
import io.stackyard.lanes.LanePlan;
import io.stackyard.lanes.Rules;
import io.stackyard.lanes.Supply;
import io.stackyard.lanes.Week;
import io.stackyard.solver.BrokenRuleException;
import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Progress;
import io.stackyard.solver.Status;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import java.util.List;
import java.util.stream.Stream;

/** The command {@code models}: the four models side by side, each with the whole time limit. */
public final class ModelComparison implements Partitioned<Comparison, LanePlan> {
  public static final String NAME = "models";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Plans a lane warehouse under each of its four models, and sets them side by side.";
  }

  @Override
  public List<Option> options() {
    return List.of(LanePlanner.SUPPLY, LanePlanner.METHOD, LanePlanner.DRAWS);
  }

  @Override
  public Class<Comparison> resultType() {
    return Comparison.class;
  }

  @Override
  public List<String> parts(DataSet data, Options options) {
    return Rules.MODELS.stream().map(String::valueOf).toList();
  }

  @Override
  public Class<LanePlan> partType() {
    return LanePlan.class;
  }

  @Override
  public LanePlan solvePart(DataSet data, Options options, String part, Progress progress) {
    try {
      return LanePlanner.solve(
          WeekMapping.week(data), rules(Integer.parseInt(part), options), options, progress);
    } catch (NoPlanException none) {
      // Model 1 alone may lack a plan, since it cannot make room by retrieving early.
      String reason = "Model " + part + ": " + none.reason();
      throw none.status() == Status.INFEASIBLE
          ? NoPlanException.proven(reason)
          : NoPlanException.noneFound(reason);
    }
  }

  @Override
  public Comparison merge(DataSet data, Options options, List<LanePlan> parts) {
    return new Comparison(parts);
  }

  @Override
  public void check(DataSet data, Options options, Comparison result) {
    if (!result.plans().stream().map(LanePlan::model).toList().equals(Rules.MODELS)) {
      throw new BrokenRuleException("a comparison needs one plan for each model");
    }
    Week week = WeekMapping.week(data);
    result.plans().forEach(plan -> plan.check(week, rules(plan.model(), options)));
  }

  private static Rules rules(int model, Options options) {
    return new Rules(model, Supply.of(options.text("supply")));
  }

  @Override
  public String summary(DataSet data, Comparison result) {
    return LaneSummary.of(result.plans());
  }

  @Override
  public List<Figure> figures(Comparison result) {
    return result.plans().stream()
        .map(plan -> new Figure("costOfModel" + plan.model(), plan.cost()))
        .toList();
  }

  @Override
  public List<Sheet> sheets(DataSet data, Comparison result) {
    return Stream.concat(
            Stream.of(LaneSheets.figures("models", result.plans())),
            result.plans().stream()
                .map(plan -> LaneSheets.orders("orders_model_" + plan.model(), plan)))
        .toList();
  }
}
