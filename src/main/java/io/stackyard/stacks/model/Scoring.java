package io.stackyard.stacks.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a day's sequences down as a plan, stack by stack, with what each costs. */
public final class Scoring {
  private final Day day;
  private final Layout layout;
  private final boolean[] taken;
  private final List<Sequence> sequences = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private int previous = Day.NONE;
  private long unplaced;
  private long penalty;
  private int jumps;

  public Scoring(Day day) {
    this.day = day;
    layout = day.layout();
    taken = new boolean[layout.size()];
  }

  /** The next stack of the product whose sequence is being written. See {@link Step#beside}. */
  public void add(int product, int stack, Fill fill, @Nullable String beside) {
    Stack chosen = layout.stack(stack);
    if (day.isEmpty(stack)) {
      int spoiled = 0;
      for (Pair pair : layout.pairsAt(stack)) {
        spoiled += staysEmpty(pair.other(stack)) ? pair.top() : 0;
      }
      int delta = day.penalty(product, stack);
      steps.add(
          new Step(
              chosen.name(),
              fill.ground(),
              fill.top(),
              false,
              chosen.capacity(),
              spoiled,
              delta,
              beside));
      taken[stack] = true;
      penalty += delta;
    } else {
      steps.add(new Step(chosen.name(), fill.ground(), fill.top(), true, 0, 0, 0, beside));
    }
    jumps += previous == Day.NONE || layout.contiguous(previous, stack) ? 0 : 1;
    previous = stack;
  }

  /** Ends a product's sequence, with the columns that found no stack. */
  public void end(int product, int left) {
    sequences.add(Sequence.of(day.goods(product), left, List.copyOf(steps)));
    steps.clear();
    previous = Day.NONE;
    unplaced += left;
  }

  /** Feasible, and without a bound. */
  public Plan plan() {
    long after = layout.available(this::staysEmpty);
    return Plan.feasible(
        day.available(),
        new Plan.Baseline(
            after - penalty,
            after,
            unplaced,
            jumps,
            day.warehouse().travel().metres(sequences, layout)),
        List.copyOf(sequences));
  }

  private boolean staysEmpty(int stack) {
    return day.isEmpty(stack) && !taken[stack];
  }
}
