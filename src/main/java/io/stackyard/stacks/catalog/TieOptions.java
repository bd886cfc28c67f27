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
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.search.Foresight;
import io.stackyard.stacks.search.Shortening;
import io.stackyard.stacks.simulation.LookAhead;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * How {@code best} chooses among the plans of equal score: by metres, and then by looking ahead.
 */
public final class TieOptions {
  public static final List<Option> OPTIONS =
      List.of(
          new Option(
              Column.yesNo(StackOption.LOOK_AHEAD),
              "on",
              "For best: among equal plans, take the one that suits the coming lists."),
          new Option(
              Column.whole(StackOption.ALLOWED_LOSS),
              "0",
              "For best: the score that a day may give up for fewer metres, or without metres for more room later."));

  private static final long ITERATIONS_FOR_EACH_PRODUCT = 160;
  private static final double SHARE_OF_THE_PLAN = 0.85;

  private TieOptions() {}

  /** Plans a day of the tables with the options' method, and then chooses among its ties. */
  public static Plan plan(
      DataSet data, Day day, @Nullable LocalDate date, Options options, Progress progress) {
    Budget budget = Budget.start(options.limits(), progress);
    List<Lists> coming = date == null ? List.of() : coming(data, day, date, options);
    if (date == null
        || !isBest(options)
        || (coming.isEmpty() && !day.warehouse().travel().isKnown())) {
      return Methods.plan(day, date, options, budget);
    }
    Plan plan = Methods.plan(day, date, options, budget.share(SHARE_OF_THE_PLAN));
    return applied(day, plan, coming, options, budget.secondsLeft(), progress);
  }

  /** What is left to ship on the day, and then the later lists. Empty if they are not heeded. */
  public static List<Lists> coming(DataSet data, Day day, LocalDate date, Options options) {
    if (!options.yes(StackOption.LOOK_AHEAD) || data.rows(StackTables.SHIPPING).isEmpty()) {
      return List.of();
    }
    return WeekMapping.calendar(data, day.layout()).stream()
        .filter(lists -> !lists.date().isBefore(date))
        .map(
            lists ->
                lists.date().equals(date)
                    ? new Lists(date, List.of(), lists.shipping(), List.of())
                    : lists)
        .toList();
  }

  private static boolean isBest(Options options) {
    return options.text(StackOption.METHOD).equals(Methods.BEST);
  }

  public static Plan applied(
      Day day, Plan plan, List<Lists> coming, Options options, double seconds, Progress progress) {
    boolean looks = options.yes(StackOption.LOOK_AHEAD);
    boolean measured = day.warehouse().travel().isKnown();
    if (!looks && !measured) {
      return plan;
    }
    long iterations =
        options.limits().iterations().orElse(ITERATIONS_FOR_EACH_PRODUCT * day.products());
    Budget budget =
        Budget.start(
            new Limits(seconds, OptionalLong.of(iterations), options.limits().seed()), progress);
    int loss = options.whole(StackOption.ALLOWED_LOSS);
    Plan chosen = looks ? LookAhead.improve(day, plan, coming, measured ? 0 : loss, budget) : plan;
    if (measured) {
      Foresight later = looks ? LookAhead.foresight(day, coming) : Foresight.NONE;
      chosen =
          Plans.of(day, Shortening.of(day, Plans.choice(day, chosen), later, loss, budget))
              .boundedAs(plan);
    }
    return FirstFit.labelled(chosen, day, plan.date(), Methods.BEST);
  }
}
