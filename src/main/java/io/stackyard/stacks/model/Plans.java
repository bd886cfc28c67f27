package io.stackyard.stacks.model;

import io.stackyard.solver.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Turns a method's choice into a plan, and back. A choice lists, for each product, the empty stacks
 * that it takes in order. Its open stack comes before them, and is not listed.
 */
public final class Plans {
  private Plans() {}

  /** A feasible plan without a bound. Stacks that would receive nothing are left out. */
  public static Plan of(Day day, int[][] choice) {
    Layout layout = day.layout();
    boolean[] taken = new boolean[layout.size()];
    List<Sequence> sequences = new ArrayList<>();
    long unplaced = 0;
    long penalty = 0;
    int jumps = 0;
    for (int product = 0; product < day.products(); product++) {
      List<Step> steps = new ArrayList<>();
      int columns = day.columns(product);
      day.open(product).ifPresent(open -> steps.add(openStep(layout, open, columns)));
      int left = day.need(product);
      int previous = day.start(product);
      for (int i = 0; i < choice[product].length && left > 0; i++) {
        int stack = choice[product][i];
        Step step = emptyStep(day, product, previous, stack, left, taken);
        steps.add(step);
        taken[stack] = true;
        left -= step.columns();
        penalty += step.penalty();
        jumps += previous == Day.NONE || layout.contiguous(previous, stack) ? 0 : 1;
        previous = stack;
      }
      unplaced += left;
      sequences.add(Sequence.of(day.goods(product), left, List.copyOf(steps)));
    }
    long after = layout.available(stack -> day.isEmpty(stack) && !taken[stack]);
    return new Plan(
        Status.FEASIBLE,
        after - penalty,
        null,
        day.available(),
        after,
        unplaced,
        jumps,
        null,
        null,
        null,
        null,
        List.copyOf(sequences));
  }

  public static int[][] choice(Day day, Plan plan) {
    int[][] choice = new int[day.products()][];
    for (Sequence sequence : plan.sequences()) {
      choice[day.indexOf(sequence.goods())] =
          sequence.stacks().stream()
              .filter(step -> !step.open())
              .mapToInt(step -> day.layout().indexOf(step.stack()))
              .toArray();
    }
    return choice;
  }

  /** The rounds of a day as one plan, with the room before the first and after the last. */
  public static Plan joined(List<Plan> rounds) {
    Plan last = rounds.get(rounds.size() - 1);
    if (rounds.size() == 1) {
      return last;
    }
    Map<Goods, Sequence> sequences = new LinkedHashMap<>();
    for (Plan round : rounds) {
      for (Sequence next : round.sequences()) {
        sequences.merge(
            next.goods(),
            next,
            (one, other) ->
                Sequence.of(
                    one.goods(),
                    one.unplaced() + other.unplaced(),
                    Stream.concat(one.stacks().stream(), other.stacks().stream()).toList()));
      }
    }
    long penalty = rounds.stream().mapToLong(round -> round.availableAfter() - round.score()).sum();
    return new Plan(
        Status.FEASIBLE,
        last.availableAfter() - penalty,
        null,
        rounds.get(0).availableBefore(),
        last.availableAfter(),
        rounds.stream().mapToLong(Plan::unplaced).sum(),
        rounds.stream().mapToInt(Plan::jumps).sum(),
        last.date(),
        last.method(),
        null,
        null,
        List.copyOf(sequences.values()));
  }

  private static Step openStep(Layout layout, OpenStack open, int columns) {
    int ground = Math.min(columns, open.ground());
    int top = Math.min(columns - ground, open.top());
    return new Step(layout.stack(open.stack()).name(), ground, top, true, 0, 0, 0);
  }

  private static Step emptyStep(
      Day day, int product, int previous, int stack, int left, boolean[] taken) {
    int ground = Math.min(left, day.ground(product, stack));
    int top = Math.min(left - ground, day.top(product, previous, stack));
    int spoiled = 0;
    for (Pair pair : day.layout().pairsAt(stack)) {
      spoiled += day.isEmpty(pair.other(stack)) && !taken[pair.other(stack)] ? pair.top() : 0;
    }
    Stack chosen = day.layout().stack(stack);
    return new Step(
        chosen.name(), ground, top, false, chosen.capacity(), spoiled, day.penalty(product, stack));
  }
}
