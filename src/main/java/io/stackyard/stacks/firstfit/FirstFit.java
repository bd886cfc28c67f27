package io.stackyard.stacks.firstfit;

import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.model.ProductRules;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.UnmetPinException;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The usual warehouse rule: products in the order of the list take the first empty stacks in the
 * order of the layout, preferred departments first. Pinned stacks come before those. Its sibling
 * {@code closest} takes those with the fewest metres.
 */
public final class FirstFit {
  private FirstFit() {}

  /**
   * @throws UnmetPinException if no plan meets the pins
   */
  public static Plan plan(Day day) {
    return plan(day, FirstFit::first);
  }

  /** SLAPStack's "closest open pure lane". The day's metres must be known. */
  public static Plan closest(Day day) {
    return plan(day, FirstFit::closest);
  }

  /** A plan with its date, the name of its method, and these rules' figures beside its own. */
  public static Plan labelled(Plan plan, Day day, @Nullable LocalDate date, String method) {
    return plan.labelled(date, method)
        .beside(plan(day), day.warehouse().travel().isKnown() ? closest(day) : null);
  }

  /** The free stack that a product takes next, or {@link Day#NONE}. */
  private interface Rule {
    int next(Day day, int product, int previous, BitSet free);
  }

  private static Plan plan(Day day, Rule rule) {
    int[][] choice = PinnedStarts.of(day);
    BitSet free = new BitSet();
    for (int stack = 0; stack < day.layout().size(); stack++) {
      free.set(stack, day.isEmpty(stack));
    }
    for (int[] start : choice) {
      for (int stack : start) {
        free.clear(stack);
      }
    }
    for (int product = 0; product < day.products(); product++) {
      choice[product] = extended(day, product, choice[product], free, rule);
    }
    return Plans.of(day, choice);
  }

  private static int[] extended(Day day, int product, int[] start, BitSet free, Rule rule) {
    IntStream.Builder sequence = IntStream.builder();
    int left = day.need(product);
    int previous = day.start(product);
    for (int i = 0; left > 0; i++) {
      int stack = i < start.length ? start[i] : rule.next(day, product, previous, free);
      if (stack == Day.NONE) {
        break;
      }
      sequence.add(stack);
      free.clear(stack);
      left -= day.room(product, previous, stack);
      previous = stack;
    }
    return sequence.build().toArray();
  }

  private static int closest(Day day, int product, int previous, BitSet free) {
    int best = Day.NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int stack = free.nextSetBit(0); stack >= 0; stack = free.nextSetBit(stack + 1)) {
      double metres = day.warehouse().travel().column(day.product(product), stack);
      if (metres < least - 1e-9
          && day.ground(product, stack) > 0
          && day.successors().allow(previous, stack)) {
        best = stack;
        least = metres;
      }
    }
    return best;
  }

  /** The free stack that first fit takes next, or {@link Day#NONE}. */
  public static int first(Day day, int product, int previous, BitSet free) {
    ProductRules rules = day.warehouse().rules(day.product(product));
    int elsewhere = Day.NONE;
    for (int stack = free.nextSetBit(0); stack >= 0; stack = free.nextSetBit(stack + 1)) {
      Stack candidate = day.layout().stack(stack);
      if (day.ground(product, stack) > 0 && day.successors().allow(previous, stack)) {
        if (rules.prefers(candidate)) {
          return stack;
        }
        elsewhere = elsewhere == Day.NONE ? stack : elsewhere;
      }
    }
    return elsewhere;
  }
}
