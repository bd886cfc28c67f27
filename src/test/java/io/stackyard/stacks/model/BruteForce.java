package io.stackyard.stacks.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Tries every valid plan of a tiny day. */
public final class BruteForce {
  private BruteForce() {}

  /** The best plan by {@link Plan#BEST_FIRST}, or none if the pins cannot be met. */
  public static Optional<Plan> best(Day day) {
    List<Plan> best = new ArrayList<>();
    everyPlan(
        day,
        plan -> {
          if (best.isEmpty() || plan.betterThan(best.get(0))) {
            best.add(0, plan);
          }
        });
    return best.stream().findFirst();
  }

  /** Also the plans that leave columns unplaced without need. */
  public static void everyPlan(Day day, Consumer<Plan> visitor) {
    start(day, 0, new int[day.products()][0], new boolean[day.layout().size()], visitor);
  }

  private static void start(
      Day day, int product, int[][] choice, boolean[] taken, Consumer<Plan> visitor) {
    if (product == day.products()) {
      visitor.accept(Plans.of(day, choice));
    } else {
      extend(day, product, day.need(product), choice, taken, visitor);
    }
  }

  private static void extend(
      Day day, int product, int left, int[][] choice, boolean[] taken, Consumer<Plan> visitor) {
    if (Arrays.stream(day.pinned(product)).allMatch(stack -> taken[stack])) {
      start(day, product + 1, choice, taken, visitor);
    }
    int[] before = choice[product];
    int previous = before.length == 0 ? day.start(product) : before[before.length - 1];
    for (int stack = 0; stack < taken.length && left > 0; stack++) {
      if (!taken[stack] && day.mayTake(product, stack) && day.successors().allow(previous, stack)) {
        taken[stack] = true;
        choice[product] = Arrays.copyOf(before, before.length + 1);
        choice[product][before.length] = stack;
        extend(day, product, left - day.room(product, previous, stack), choice, taken, visitor);
        choice[product] = before;
        taken[stack] = false;
      }
    }
  }
}
