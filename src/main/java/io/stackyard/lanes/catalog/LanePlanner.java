package io.stackyard.lanes.catalog;

import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.lanes.check.LanePlan;
import io.stackyard.lanes.model.LaneRefusal;
import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.Solution;
import io.stackyard.lanes.model.Supply;
import io.stackyard.lanes.model.Week;
import io.stackyard.lanes.search.LaneMethod;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import java.util.List;
import java.util.Locale;

/** The command {@code lanes}: one model under one kind of supply. */
public final class LanePlanner implements Planner<LanePlan> {
  public static final String NAME = "lanes";

  static final Option MODEL =
      new Option(
          Column.text(LaneOption.MODEL).oneOf("1", "2", "3", "4"),
          "4",
          "1 counts travel, 2 also levels periods, 3 also levels classes, and 4 also counts turnover.");
  static final Option SUPPLY =
      Option.choice(
          LaneOption.SUPPLY,
          "What becomes of the extra supply.",
          "robust",
          "expected",
          "padded",
          "reserved");
  static final Option METHOD =
      Option.choice(LaneOption.METHOD, "How to plan.", "best", "milp", "nearest");
  static final Option DRAWS =
      new Option(
          Column.whole(LaneOption.DRAWS).between(0, 10_000),
          "200",
          "The number of drawn supplies that the plan is replayed against.");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Plans which class of lanes stores each arriving pallet, and which gives each leaving one.";
  }

  @Override
  public List<Option> options() {
    return List.of(MODEL, SUPPLY, METHOD, DRAWS);
  }

  @Override
  public Class<LanePlan> resultType() {
    return LanePlan.class;
  }

  @Override
  public LanePlan solve(DataSet data, Options options, Progress progress) {
    return solve(WeekReader.week(data), rules(options), options, progress);
  }

  static LanePlan solve(Week week, ModelVariant rules, Options options, Progress progress) {
    LaneMethod method =
        LaneMethod.valueOf(options.text(LaneOption.METHOD).toUpperCase(Locale.ROOT));
    long cells = (long) week.periods() * week.products().size() * week.classes().size();
    if (method == LaneMethod.MILP && cells > LaneMethod.MOST_MILP_CELLS) {
      throw new BadInputException(
          LaneRefusal.LANES_TOO_LARGE_FOR_MILP.message(cells, LaneMethod.MOST_MILP_CELLS));
    }
    Limits limits = options.limits();
    Solution solution = method.solve(week, rules, Budget.start(limits, progress));
    return LanePlan.of(week, rules, solution, options.whole(LaneOption.DRAWS), limits.seed());
  }

  @Override
  public void check(DataSet data, Options options, LanePlan result) {
    result.check(WeekReader.week(data), rules(options));
  }

  private static ModelVariant rules(Options options) {
    return new ModelVariant(
        options.whole(LaneOption.MODEL), Supply.of(options.text(LaneOption.SUPPLY)));
  }

  @Override
  public String summary(DataSet data, LanePlan result) {
    return LaneSummary.of(result);
  }

  @Override
  public List<Figure> figures(LanePlan result) {
    return List.of(
        new Figure("cost", result.cost()),
        new Figure("bound", result.bound()),
        new Figure("model", result.model()));
  }

  @Override
  public List<Sheet> sheets(DataSet data, LanePlan result) {
    return LaneSheets.of(WeekReader.week(data), result);
  }
}
