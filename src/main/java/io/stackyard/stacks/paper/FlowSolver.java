package io.stackyard.stacks.paper;

import io.stackyard.solver.BrokenRuleException;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.LinearProgram;
import io.stackyard.solver.Status;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.model.MethodReport.Model;
import io.stackyard.stacks.model.MethodReport.Outcome;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.paper.Subproblem.Value;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives a subproblem to SCIP with a start, and keeps the better valid plan whatever comes back. */
final class FlowSolver {
  /** SCIP stops here with its best plan. It counts only some of what it holds. */
  private static final int SCIP_MEGABYTES = 600;

  /** SCIP's tolerance on a bound, with a margin. Every objective here is whole. */
  private static final double TOLERANCE = 0.01;

  record Solution(int[][] choice, Value value, Model report) {}

  private final Subproblem problem;
  private final double gap;
  private final Budget budget;
  private final double began;
  private int[][] choice;
  private long variables;
  private @Nullable Integer constraints;

  /** On the objective less the price of the unplaced columns. */
  private double bound = LinearProgram.INFINITY;

  /**
   * @param start valid for the day, and for the subproblem's formulation
   * @param gap SCIP stops once it is this near its bound
   */
  FlowSolver(Subproblem problem, int[][] start, double gap, Budget budget) {
    this.problem = problem;
    this.gap = gap;
    this.budget = budget;
    began = budget.secondsUsed();
    choice = start;
  }

  Solution solve() {
    return solve(FlowModel.of(problem));
  }

  Solution solve(FlowModel first) {
    Value before = problem.value(choice);
    FlowModel model = first;
    Outcome outcome = run(model);
    while (outcome == Outcome.SOLVED && !withinGap()) {
      Optional<FlowModel> tighter = model.tightened();
      if (tighter.isEmpty()) {
        outcome = problem.value(choice).betterThan(before) ? Outcome.STOPPED : Outcome.FAILED;
      } else {
        model = tighter.get();
        outcome = run(model);
      }
    }
    Value after = problem.value(choice);
    Long proven = bound(after);
    return new Solution(
        choice,
        after,
        new Model(
            problem.products().length,
            variables,
            constraints,
            secondsSince(began, budget),
            before.objective(),
            after.objective(),
            after.betterThan(before),
            proven,
            proven == null
                ? null
                : (proven - after.objective()) / Math.max(1, Math.abs((double) after.objective())),
            outcome));
  }

  private Outcome run(FlowModel model) {
    variables = model.variables();
    if (variables > FlowModel.MOST_VARIABLES) {
      return Outcome.TOO_LARGE;
    } else if (budget.spent()) {
      return Outcome.STOPPED;
    }
    try (LinearProgram program = LinearProgram.mixedInteger()) {
      Variables all = new Variables(program, problem.priceOfAnUnplacedColumn());
      model.build(all, choice);
      all.handOverTheStart();
      program.objective().setMaximization();
      variables = program.variables();
      constraints = program.constraints();
      model.parameters().forEach(program::parameter);
      configure(program);
      Status status = program.solve(budget);
      if (status.hasPlan()) {
        bound = Math.min(bound, program.objective().bestBound());
        keepIfBetter(model.sequences());
      }
      return outcome(status);
    }
  }

  private void configure(LinearProgram program) {
    Limits limits = budget.limits();
    program.parameter("limits/gap = " + gap);
    program.parameter("limits/memory = " + SCIP_MEGABYTES);
    limits.iterations().ifPresent(nodes -> program.parameter("limits/totalnodes = " + nodes));
    program.parameter("randomization/randomseedshift = " + Math.floorMod(limits.seed(), 1 << 30));
  }

  /** OR-Tools does not say which limit ended SCIP. With time and nodes to spare, it was memory. */
  private Outcome outcome(Status status) {
    if (status == Status.OPTIMAL) {
      return Outcome.SOLVED;
    } else if (status == Status.INFEASIBLE) {
      return Outcome.FAILED;
    }
    boolean early = !budget.spent() && budget.secondsLeft() > 1;
    return early && budget.limits().iterations().isEmpty()
        ? Outcome.OUT_OF_MEMORY
        : Outcome.STOPPED;
  }

  private void keepIfBetter(int[][] sequences) {
    int[][] found = choice.clone();
    for (int k = 0; k < sequences.length; k++) {
      found[problem.products()[k]] = sequences[k];
    }
    Plan plan = Plans.of(problem.day(), found);
    try {
      PlanChecker.check(problem.day(), plan);
    } catch (BrokenRuleException broken) {
      // Pieces that have no order miss a pin, and huge quantities defeat SCIP's tolerances.
      return;
    }
    found = Plans.choice(problem.day(), plan);
    choice = problem.value(found).betterThan(problem.value(choice)) ? found : choice;
  }

  private double priced(Value value) {
    return value.objective() - (double) problem.priceOfAnUnplacedColumn() * value.unplaced();
  }

  private boolean withinGap() {
    double value = priced(problem.value(choice));
    return Math.floor(bound + TOLERANCE) - value <= gap * Math.abs(value);
  }

  /** For plans that leave no more columns unplaced. Null where it would say nothing. */
  private @Nullable Long bound(Value value) {
    double above = Math.floor(bound + TOLERANCE) - priced(value);
    return above >= 0 && above < problem.priceOfAnUnplacedColumn()
        ? value.objective() + (long) above
        : null;
  }

  /** To the millisecond. */
  static double secondsSince(double began, Budget budget) {
    return Math.rint((budget.secondsUsed() - began) * 1000) / 1000;
  }
}
