package io.stackyard.lanes.catalog;

import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Partitioned;
import io.stackyard.lanes.check.Comparison;
import io.stackyard.lanes.check.LanePlan;
import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.Week;
import io.stackyard.message.Message;
import io.stackyard.solver.BrokenRuleException;
import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Progress;
import io.stackyard.solver.Status;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import java.util.List;
import java.util.stream.Stream;

/** Plans a week under several rules, each with the whole time limit, and sets them side by side. */
abstract class PlanComparison implements Partitioned<Comparison, Comparison> {
  /** The rules that are compared. */
  abstract List<ModelVariant> rules(Options options);

  /** What sets these rules apart from the others, such as {@code model_2}. */
  abstract String word(ModelVariant rules);

  @Override
  public double defaultSeconds() {
    return 3;
  }

  @Override
  public Class<Comparison> resultType() {
    return Comparison.class;
  }

  @Override
  public List<String> parts(DataSet data, Options options) {
    return rules(options).stream().map(this::word).toList();
  }

  @Override
  public Class<Comparison> partType() {
    return Comparison.class;
  }

  @Override
  public Comparison solvePart(DataSet data, Options options, String part, Progress progress) {
    ModelVariant rules = rules(options).get(parts(data, options).indexOf(part));
    try {
      return new Comparison(
          List.of(LanePlanner.solve(WeekReader.week(data), rules, options, progress)), List.of());
    } catch (NoPlanException none) {
      return new Comparison(
          List.of(),
          List.of(
              new Comparison.Missing(
                  rules.model(), rules.supply(), none.status(), none.reason(), none.why())));
    }
  }

  @Override
  public Comparison merge(DataSet data, Options options, List<Comparison> parts) {
    List<LanePlan> plans = parts.stream().flatMap(part -> part.plans().stream()).toList();
    List<Comparison.Missing> missing =
        parts.stream().flatMap(part -> part.missing().stream()).toList();
    if (plans.isEmpty()) {
      Message reasons =
          Message.join("\n", missing.stream().map(Comparison.Missing::message).toList());
      throw missing.stream().allMatch(none -> none.status() == Status.INFEASIBLE)
          ? NoPlanException.proven(reasons)
          : NoPlanException.noneFound(reasons);
    }
    return new Comparison(plans, missing);
  }

  @Override
  public void check(DataSet data, Options options, Comparison result) {
    List<ModelVariant> covered =
        Stream.concat(
                result.plans().stream().map(LanePlan::rules),
                result.missing().stream().map(Comparison.Missing::rules))
            .toList();
    if (covered.size() != rules(options).size() || !covered.containsAll(rules(options))) {
      throw new BrokenRuleException(
          "a comparison needs one answer for each of " + parts(data, options));
    }
    Week week = WeekReader.week(data);
    result.plans().forEach(plan -> plan.check(week, plan.rules()));
  }

  @Override
  public String summary(DataSet data, Comparison result) {
    return LaneSummary.of(result);
  }

  @Override
  public List<Figure> figures(Comparison result) {
    return result.plans().stream()
        .map(plan -> new Figure("cost_" + word(plan.rules()), plan.cost()))
        .toList();
  }

  @Override
  public List<Sheet> sheets(DataSet data, Comparison result) {
    return Stream.concat(
            Stream.of(LaneSheets.figures("figures", result.plans())),
            result.plans().stream()
                .map(plan -> LaneSheets.orders("orders_" + word(plan.rules()), plan)))
        .toList();
  }
}
