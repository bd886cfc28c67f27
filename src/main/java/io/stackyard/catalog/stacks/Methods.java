package io.stackyard.catalog.stacks;

import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.solver.Budget;
import io.stackyard.stacks.Day;
import io.stackyard.stacks.FirstFit;
import io.stackyard.stacks.Plan;
import io.stackyard.stacks.search.Best;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods that plan a day, and their options. */
public final class Methods {
  public static final List<Option> OPTIONS =
      List.of(Option.choice("method", "How to plan.", "best", "first-fit"));

  private Methods() {}

  /** Plans with the method that the options name. The plan is labelled, and not yet checked. */
  public static Plan plan(Day day, @Nullable LocalDate date, Options options, Budget budget) {
    String method = options.text("method");
    Plan usual = FirstFit.plan(day);
    Plan plan =
        switch (method) {
          case "best" -> Best.plan(day, budget);
          case "first-fit" -> usual;
          default -> throw new IllegalArgumentException(method);
        };
    return plan.labelled(date, method, usual);
  }
}
