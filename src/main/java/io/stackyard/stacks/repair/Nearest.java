package io.stackyard.stacks.repair;

import static java.util.Objects.requireNonNullElse;

import io.stackyard.solver.BrokenRuleException;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.search.Shortening;
import io.stackyard.stacks.search.TieBreak;
import io.stackyard.stacks.search.Ties;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Among plans as good as a fresh one, seeks that which changes the fewest stacks of the plan in
 * force.
 */
public final class Nearest {
  private static final int MOVES_FOR_EACH_PRODUCT = 100;

  private Nearest() {}

  /** Prices each stack that a product does not hold already. */
  private record Novelty(List<Set<Integer>> held) implements TieBreak {
    @Override
    public long price(int product, int stack) {
      return held.get(product).contains(stack) ? 0 : 1;
    }

    /** Enough to pull the search towards the plan in force. The score still comes first. */
    @Override
    public double weight() {
      return 2;
    }
  }

  /**
   * A plan that is no worse than the fresh one, and keeps its bound. Once work has begun, the plan
   * in force may still build tops on full stacks, which no fresh plan does. If that makes it the
   * better one, it is the answer, with the method {@link Repair#METHOD} and no bound.
   *
   * @param limits for the search among the ties
   */
  public static Plan to(
      List<Allotment> inForce, Day day, Plan fresh, Limits limits, Progress progress) {
    Plan repaired = Repair.of(day, day.pins(), inForce, Set.of());
    int[][] held = Plans.choice(day, repaired);
    List<Plan> candidates = new ArrayList<>();
    Plan kept = Plans.of(day, held);
    if (isValid(day, kept)) {
      candidates.add(kept);
    }
    if (candidates.isEmpty()
        || kept.unplaced() != fresh.unplaced()
        || kept.score() < fresh.score()) {
      candidates.add(fresh);
      TieBreak novelty =
          new Novelty(
              Stream.of(held)
                  .map(stacks -> IntStream.of(stacks).boxed().collect(Collectors.toSet()))
                  .toList());
      long moves = limits.iterations().orElse((long) MOVES_FOR_EACH_PRODUCT * day.products());
      for (Plan start : List.copyOf(candidates)) {
        Limits each = new Limits(limits.seconds() / 2, OptionalLong.of(moves), limits.seed());
        Budget budget = Budget.start(each, progress);
        int[][] near = Ties.cheapest(day, Plans.choice(day, start), novelty, 0, budget);
        candidates.add(Plans.of(day, Shortening.keeping(day, near, novelty, budget)));
      }
    }
    if (meetsPins(day, held)) {
      candidates.add(FirstFit.labelled(repaired, day, fresh.date(), Repair.METHOD));
    }
    Plan nearest =
        Collections.min(
            candidates,
            Comparator.comparingLong(Plan::unplaced)
                .thenComparingLong(plan -> -plan.score())
                .thenComparingInt(
                    plan ->
                        Allotment.changedStacks(
                                inForce, Allotment.of(plan, day.layout(), day.stock()))
                            .size())
                .thenComparingLong(plan -> requireNonNullElse(plan.metres(), 0L)));
    return Repair.made(nearest) ? nearest : nearest.boundedAs(fresh);
  }

  private static boolean meetsPins(Day day, int[][] choice) {
    return IntStream.range(0, choice.length)
        .allMatch(
            product ->
                IntStream.of(day.pinned(product))
                    .allMatch(pin -> IntStream.of(choice[product]).anyMatch(s -> s == pin)));
  }

  /** A plan that is half done need not be one that a morning's rules allow. */
  private static boolean isValid(Day day, Plan plan) {
    try {
      PlanChecker.check(day, plan);
      return true;
    } catch (BrokenRuleException broken) {
      return false;
    }
  }
}
