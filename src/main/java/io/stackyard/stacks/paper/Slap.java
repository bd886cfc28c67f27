package io.stackyard.stacks.paper;

import io.stackyard.solver.Budget;
import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.firstfit.PinnedStarts;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.MethodReport;
import io.stackyard.stacks.model.MethodReport.Model;
import io.stackyard.stacks.model.MethodReport.Phase;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.paper.FlowSolver.Solution;
import io.stackyard.stacks.paper.Subproblem.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * The Λ-partition matheuristic: Algorithm 1 of Lanza, Passacantando and Scutellà.
 *
 * @param groups Λ
 * @param phaseOne the share of the time for the groups. What they leave goes to the full model.
 */
public record Slap(Formulation formulation, int groups, double phaseOne) {
  /** The paper ends a subproblem within 0.01 % of its bound. */
  private static final double GROUP_GAP = 1e-4;

  /** A plan without a bound, since neither SLAP-O nor SLAP-C bounds the score. */
  public Plan plan(Day day, Budget budget) {
    Subproblem whole = Subproblem.whole(day, formulation);
    Plan usual = FirstFit.plan(day);
    Value usualValue = whole.value(Plans.choice(day, usual));
    int[][] pinned = Plans.choice(day, Plans.of(day, PinnedStarts.of(day)));
    double began = budget.secondsUsed();
    List<Model> models = new ArrayList<>();
    int[][] merged = cascade(day, pinned, budget, models);
    Phase one =
        phase(FlowSolver.secondsSince(began, budget), usualValue, whole.value(merged), models);

    // The groups can strand columns that first fit would have placed.
    int[][] fitted = whole.completed(pinned);
    int[][] start = whole.value(fitted).betterThan(whole.value(merged)) ? fitted : merged;
    budget.report("model", (double) Plans.of(day, start).score(), null);
    Solution full = new FlowSolver(whole, start, 0, budget).solve();
    Phase two =
        phase(full.report().seconds(), whole.value(start), full.value(), List.of(full.report()));

    // First fit need not obey (11), so it can beat even the optimum of SLAP-C.
    Plan best = usualValue.betterThan(full.value()) ? usual : Plans.of(day, full.choice());
    long objective = whole.value(Plans.choice(day, best)).objective();
    budget.report("model", (double) best.score(), null);
    String preference = formulation.reward() ? "reward" : "penalty";
    return best.reporting(new MethodReport(preference, objective, List.of(one, two)));
  }

  /** Lines 3 to 9. The stacks that later groups need for their pins are kept for them. */
  private int[][] cascade(Day day, int[][] pinned, Budget budget, List<Model> models) {
    Budget phase = budget.share(phaseOne);
    long columns = day.storage().stream().mapToLong(Demand::columns).sum();
    int[][] choice = pinned;
    for (int[] group : Groups.of(day, groups)) {
      budget.report("groups", null, null);
      Subproblem problem = Subproblem.of(day, formulation, group, choice);
      long own = Groups.columns(day, group);
      Budget time = phase.share((double) own / columns);
      columns -= own;
      Solution solution =
          new FlowSolver(problem, problem.completed(choice), GROUP_GAP, time).solve();
      choice = solution.choice();
      models.add(solution.report());
    }
    return choice;
  }

  private static Phase phase(double seconds, Value start, Value end, List<Model> models) {
    return new Phase(
        seconds,
        start.objective(),
        end.objective(),
        end.unplaced(),
        end.betterThan(start),
        List.copyOf(models));
  }

  /** At least as many variables as model (1) to (9) has for the day. */
  public static long variables(Day day) {
    return new ArcModel(Subproblem.whole(day, Formulation.PLAIN)).variables();
  }

  /**
   * The better of a valid plan and what SCIP makes of it in model (1) to (9), with SCIP's bound.
   */
  public static Plan improve(Day day, Plan start, Budget budget) {
    Subproblem whole = Subproblem.whole(day, Formulation.PLAIN);
    Solution solution = new FlowSolver(whole, Plans.choice(day, start), 0, budget).solve();
    Plan plan = solution.report().improved() ? Plans.of(day, solution.choice()) : start;
    Long bound = solution.report().bound();
    if (bound == null || (plan.bound() != null && plan.bound() < bound)) {
      return plan;
    }
    // One more column placed outweighs any score, so a closed gap also proves the columns.
    return plan.bounded(Math.min(bound, day.available()), bound == plan.score());
  }
}
