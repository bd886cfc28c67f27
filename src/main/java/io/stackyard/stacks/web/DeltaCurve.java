package io.stackyard.stacks.web;

import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.model.ProductRules;
import io.stackyard.stacks.model.Step;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.stacks.search.Best;
import io.stackyard.stacks.search.TieBreak;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;

/**
 * A day planned across a range of δ.
 *
 * @param columns on the list, of the products whose δ varies
 */
public record DeltaCurve(long columns, List<Point> points) {
  static final List<Integer> USUAL_DELTAS = List.of(0, 2, 5, 10, 15, 25, 50, 100);
  static final Limits EFFORT = new Limits(0.5, OptionalLong.of(1500), 0);

  /** The room left, and the columns that stand in their preferred departments. */
  public record Point(int delta, long room, long preferred) {}

  /**
   * Each δ takes the best of all the plans found, so that a lucky search puts no kink in the curve.
   */
  static DeltaCurve of(Day day, Set<String> products, List<Integer> deltas, Limits effort) {
    List<Day> days = deltas.stream().map(delta -> withDelta(day, products, delta)).toList();
    List<int[][]> choices =
        days.stream()
            .map(
                priced ->
                    Plans.choice(
                        priced,
                        Best.withoutProof(
                            priced, Budget.start(effort, Progress.NONE), TieBreak.NONE)))
            .toList();
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < days.size(); i++) {
      Day priced = days.get(i);
      Plan best =
          choices.stream()
              .map(choice -> Plans.of(priced, choice))
              .min(Plan.BEST_FIRST)
              .orElseThrow();
      PlanChecker.check(priced, best);
      points.add(new Point(deltas.get(i), best.availableAfter(), preferred(day, products, best)));
    }
    long columns =
        day.storage().stream()
            .filter(line -> products.contains(line.product()))
            .mapToLong(Demand::columns)
            .sum();
    return new DeltaCurve(columns, points);
  }

  private static Day withDelta(Day day, Set<String> products, int delta) {
    Map<String, ProductRules> priced = new HashMap<>(day.warehouse().products());
    for (String product : products) {
      ProductRules rules = day.warehouse().rules(product);
      priced.put(product, new ProductRules(rules.preferred(), delta, rules.limits()));
    }
    return new Day(
        new Warehouse(day.layout(), priced, day.successors()),
        day.stock(),
        day.storage(),
        day.pins());
  }

  private static long preferred(Day day, Set<String> products, Plan plan) {
    Layout layout = day.layout();
    return plan.sequences().stream()
        .filter(sequence -> products.contains(sequence.product()))
        .flatMap(
            sequence ->
                sequence.stacks().stream()
                    .filter(
                        step ->
                            day.warehouse()
                                .rules(sequence.product())
                                .prefers(layout.stack(layout.indexOf(step.stack())))))
        .mapToLong(Step::columns)
        .sum();
  }
}
