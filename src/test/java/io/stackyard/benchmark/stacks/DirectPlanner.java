package io.stackyard.benchmark.stacks;

import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.OptionName;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.message.Message;
import io.stackyard.solver.Budget;
import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Plan;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import java.time.LocalDate;
import java.util.List;

/** The direct model as a planner, so that it is measured and checked like the product's own. */
public final class DirectPlanner implements Planner<Plan> {
  private final AssignPlanner assign = new AssignPlanner();

  static Day day(DataSet data) {
    List<LocalDate> dates = DayMapping.dates(data, StackTables.STORAGE);
    if (dates.isEmpty()) {
      throw BadInputException.plain("A benchmark case needs a storage list.");
    }
    return DayMapping.day(data, dates.get(0));
  }

  private enum DirectOption implements OptionName {
    SOLVER
  }

  @Override
  public String name() {
    return "direct";
  }

  @Override
  public String description() {
    return "Plans the earliest day with one binary for each product and stack.";
  }

  @Override
  public List<Option> options() {
    return List.of(Option.choice(DirectOption.SOLVER, "The general solver.", "scip", "cp-sat"));
  }

  @Override
  public Class<Plan> resultType() {
    return Plan.class;
  }

  @Override
  public Plan solve(DataSet data, Options options, Progress progress) {
    Day day = day(data);
    if (!day.pins().isEmpty() || day.successors().restricted()) {
      throw NoPlanException.noneFound(
          Message.verbatim("The direct model has no order, so no pins or successors."));
    }
    Budget budget = Budget.start(options.limits(), progress);
    return options.text(DirectOption.SOLVER).equals("scip")
        ? DirectSolvers.onScip(day, budget)
        : DirectSolvers.onCpSat(day, budget);
  }

  @Override
  public void check(DataSet data, Options options, Plan plan) {
    PlanChecker.check(day(data), plan);
  }

  @Override
  public String summary(DataSet data, Plan plan) {
    return assign.summary(data, plan);
  }

  @Override
  public List<Figure> figures(Plan plan) {
    return assign.figures(plan);
  }

  @Override
  public List<Sheet> sheets(DataSet data, Plan plan) {
    return assign.sheets(data, plan);
  }
}
