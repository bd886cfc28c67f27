package io.stackyard.stacks.catalog;

import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.solver.Budget;
import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.FloorFault;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.StackFault;
import io.stackyard.stacks.paper.Formulation;
import io.stackyard.stacks.paper.Slap;
import io.stackyard.stacks.search.Best;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods that plan a day, and their options. */
public final class Methods {
  public static final String BEST = "best";
  public static final String FIRST_FIT = "first-fit";
  public static final String CLOSEST = "closest";

  public static final List<Option> OPTIONS =
      List.of(
          Option.choice(
              StackOption.METHOD, "How to plan.", BEST, FIRST_FIT, "slap-o", "slap-c", CLOSEST),
          new Option(
              Column.whole(StackOption.GROUPS).between(1, 1000),
              "5",
              "For slap-o and slap-c: how many groups of products are solved first."),
          new Option(
              Column.decimal(StackOption.PHASE_ONE).between(0, 1),
              "0.333",
              "For slap-o and slap-c: the groups' share of the time limit."),
          Option.choice(
              StackOption.PREFERENCE,
              "For slap-o and slap-c: charge for stacks outside preferred departments, or pay for arcs inside.",
              "penalty",
              "reward"));

  private Methods() {}

  /** Plans with the method that the options name. The plan is labelled, and not yet checked. */
  public static Plan plan(Day day, @Nullable LocalDate date, Options options, Budget budget) {
    String method = options.text(StackOption.METHOD);
    if (reward(options) && !method.startsWith("slap-")) {
      throw new BadInputException(StackFault.REWARD_NEEDS_SLAP.message(method));
    }
    if (method.equals(CLOSEST) && !day.warehouse().travel().isKnown()) {
      throw new BadInputException(FloorFault.CLOSEST_NEEDS_METRES.message());
    }
    Plan plan =
        switch (method) {
          case BEST -> Best.plan(day, budget);
          case FIRST_FIT -> FirstFit.plan(day);
          case CLOSEST -> FirstFit.closest(day);
          case "slap-o" -> slap(Formulation.SLAP_O, options).plan(day, budget);
          case "slap-c" -> slap(Formulation.SLAP_C, options).plan(day, budget);
          default -> throw new IllegalArgumentException(method);
        };
    return FirstFit.labelled(plan, day, date, method);
  }

  private static Slap slap(Formulation kernel, Options options) {
    return new Slap(
        reward(options) ? kernel.withReward() : kernel,
        options.whole(StackOption.GROUPS),
        options.decimal(StackOption.PHASE_ONE));
  }

  private static boolean reward(Options options) {
    return options.text(StackOption.PREFERENCE).equals("reward");
  }
}
