package io.stackyard.stacks.catalog;

import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Lists;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.simulation.LookAhead;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Look-ahead as an option of {@code assign} and {@code simulate}. */
public final class LookAheadOption {
  public static final List<Option> OPTIONS =
      List.of(
          new Option(
              Column.yesNo(StackOption.LOOK_AHEAD),
              "on",
              "For best: among equal plans, take the one that suits the coming lists."),
          new Option(
              Column.whole(StackOption.ALLOWED_LOSS),
              "0",
              "The score that look-ahead may give up on a day, for more room later."));

  private static final long ITERATIONS_FOR_EACH_PRODUCT = 160;
  private static final double SHARE_OF_THE_PLAN = 0.85;

  private LookAheadOption() {}

  /** Plans a day of the tables with the options' method, and then looks ahead if they say so. */
  public static Plan plan(
      DataSet data, Day day, @Nullable LocalDate date, Options options, Progress progress) {
    Budget budget = Budget.start(options.limits(), progress);
    if (date == null || !wanted(options) || data.rows(StackTables.SHIPPING).isEmpty()) {
      return Methods.plan(day, date, options, budget);
    }
    List<Lists> coming = new ArrayList<>();
    for (Lists lists : WeekMapping.calendar(data, day.layout())) {
      if (!lists.date().isBefore(date)) {
        coming.add(
            lists.date().equals(date)
                ? new Lists(date, List.of(), lists.shipping(), List.of())
                : lists);
      }
    }
    Plan plan = Methods.plan(day, date, options, budget.share(SHARE_OF_THE_PLAN));
    return applied(day, plan, coming, options, budget.secondsLeft(), progress);
  }

  private static boolean wanted(Options options) {
    return options.yes(StackOption.LOOK_AHEAD) && options.text(StackOption.METHOD).equals("best");
  }

  static Plan applied(
      Day day, Plan plan, List<Lists> coming, Options options, double seconds, Progress progress) {
    if (!wanted(options)) {
      return plan;
    }
    long iterations =
        options.limits().iterations().orElse(ITERATIONS_FOR_EACH_PRODUCT * day.products());
    Budget budget =
        Budget.start(
            new Limits(seconds, OptionalLong.of(iterations), options.limits().seed()), progress);
    return LookAhead.improve(day, plan, coming, options.whole(StackOption.ALLOWED_LOSS), budget)
        .labelled(plan.date(), "best", FirstFit.plan(day));
  }
}
