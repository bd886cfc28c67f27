package io.stackyard.stacks.web;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import io.stackyard.solver.Status;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Step;
import io.stackyard.web.parts.NaturalOrder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What a plan gains and loses against another of the same day. */
public record PlanChange(Plan before, Plan after) {
  /** A product whose stacks differ: those that it gave up, and those that it took. */
  public record Move(String product, String left, String taken) {}

  public long room() {
    return after.availableAfter() - before.availableAfter();
  }

  public long score() {
    return after.score() - before.score();
  }

  public long unplaced() {
    return after.unplaced() - before.unplaced();
  }

  /** Whether both are the best of their kind, so that the difference is exact. */
  public boolean proven() {
    return before.status() == Status.OPTIMAL && after.status() == Status.OPTIMAL;
  }

  public List<Move> moves() {
    Map<String, List<String>> old = stacks(before);
    Map<String, List<String>> now = stacks(after);
    return Stream.concat(old.keySet().stream(), now.keySet().stream())
        .distinct()
        .sorted(NaturalOrder.NAMES)
        .map(product -> new Move(product, only(old, now, product), only(now, old, product)))
        .filter(move -> !move.left().isEmpty() || !move.taken().isEmpty())
        .toList();
  }

  private static Map<String, List<String>> stacks(Plan plan) {
    return plan.sequences().stream()
        .collect(
            toMap(
                each -> each.goods().label(),
                each -> each.stacks().stream().map(Step::stack).toList()));
  }

  private static String only(
      Map<String, List<String>> in, Map<String, List<String>> notIn, String product) {
    Set<String> others = Set.copyOf(notIn.getOrDefault(product, List.of()));
    return in.getOrDefault(product, List.of()).stream()
        .filter(stack -> !others.contains(stack))
        .collect(joining(", "));
  }
}
