package io.stackyard.stacks.repair;

import io.stackyard.solver.Status;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Pair;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.model.Step;
import java.util.ArrayList;
import java.util.List;

/** Writes a repair's sequences down as a plan, with what each stack costs. */
final class RepairedPlan {
  private final Day day;
  private final Layout layout;
  private final boolean[] taken;
  private int jumps;

  private RepairedPlan(Day day) {
    this.day = day;
    layout = day.layout();
    taken = new boolean[layout.size()];
  }

  static Plan of(Day day, List<Filling> fillings) {
    RepairedPlan plan = new RepairedPlan(day);
    List<Sequence> sequences = fillings.stream().map(plan::sequence).toList();
    long after = day.layout().available(plan::staysEmpty);
    long penalty =
        sequences.stream().flatMap(each -> each.stacks().stream()).mapToLong(Step::penalty).sum();
    long unplaced = sequences.stream().mapToLong(Sequence::unplaced).sum();
    return new Plan(
        Status.FEASIBLE,
        after - penalty,
        null,
        day.available(),
        after,
        unplaced,
        plan.jumps,
        null,
        null,
        null,
        null,
        sequences);
  }

  private Sequence sequence(Filling filling) {
    List<Step> steps = new ArrayList<>();
    int previous = Day.NONE;
    for (Allotment each : filling.allotments()) {
      int stack = layout.indexOf(each.stack());
      steps.add(step(filling.product(), stack, each));
      jumps += previous == Day.NONE || layout.contiguous(previous, stack) ? 0 : 1;
      previous = stack;
    }
    return Sequence.of(filling.goods(), filling.rest(), steps);
  }

  private Step step(int product, int stack, Allotment of) {
    String beside = of.top() == 0 ? null : of.beside();
    if (!day.isEmpty(stack)) {
      return new Step(of.stack(), of.ground(), of.top(), true, 0, 0, 0, beside);
    }
    int spoiled =
        layout.pairsAt(stack).stream()
            .filter(pair -> staysEmpty(pair.other(stack)))
            .mapToInt(Pair::top)
            .sum();
    taken[stack] = true;
    int capacity = layout.stack(stack).capacity();
    return new Step(
        of.stack(),
        of.ground(),
        of.top(),
        false,
        capacity,
        spoiled,
        day.penalty(product, stack),
        beside);
  }

  private boolean staysEmpty(int stack) {
    return day.isEmpty(stack) && !taken[stack];
  }
}
