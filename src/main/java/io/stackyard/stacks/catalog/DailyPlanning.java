package io.stackyard.stacks.catalog;

import io.stackyard.catalog.Options;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Lists;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.search.Best;
import io.stackyard.stacks.search.TieBreak;
import io.stackyard.stacks.simulation.Simulator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;

/** Plans a simulated morning. The method {@code best} skips its proof, and counts iterations. */
record DailyPlanning(Options options, Progress progress) implements Simulator.Assigner {
  private static final long ITERATIONS_FOR_EACH_PRODUCT = 80;

  @Override
  public Plan plan(Day day, List<Lists> coming) {
    Set<Integer> later = new HashSet<>(Simulator.pinned(coming));
    day.pins().forEach(pin -> later.remove(pin.stack()));
    later.removeIf(stack -> !day.isEmpty(stack));
    if (later.isEmpty()) {
      return planned(day, coming);
    }
    // Stacks that are pinned for a later day are kept free, and still count as available.
    Set<String> names =
        later.stream().map(stack -> day.layout().stack(stack).name()).collect(Collectors.toSet());
    Day narrower =
        new Day(day.warehouse().withBlocked(names), day.stock(), day.storage(), day.pins());
    return labelled(day, Plans.of(day, Plans.choice(narrower, planned(narrower, coming))), coming);
  }

  private Plan planned(Day day, List<Lists> coming) {
    Limits limits =
        options.limits().withSeconds(options.limits().seconds() / WeekMapping.rounds(options));
    if (!options.text(StackOption.METHOD).equals("best")
        || options.text(StackOption.PREFERENCE).equals("reward")) {
      return Methods.plan(day, coming.get(0).date(), options, Budget.start(limits, progress));
    }
    long iterations = limits.iterations().orElse(ITERATIONS_FOR_EACH_PRODUCT * day.products());
    Budget budget =
        Budget.start(
            new Limits(limits.seconds(), OptionalLong.of(iterations), limits.seed()), progress);
    Plan plan = Best.withoutProof(day, budget, TieBreak.NONE);
    return TieOptions.applied(
        day, labelled(day, plan, coming), coming, options, budget.secondsLeft(), progress);
  }

  private Plan labelled(Day day, Plan plan, List<Lists> coming) {
    return FirstFit.labelled(plan, day, coming.get(0).date(), options.text(StackOption.METHOD));
  }
}
