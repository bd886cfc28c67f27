package io.stackyard.stacks.paper;

import io.stackyard.solver.BrokenRuleException;
import io.stackyard.solver.Budget;
import io.stackyard.solver.LinearProgram;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.model.MethodReport.Model;
import io.stackyard.stacks.model.MethodReport.Outcome;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.paper.ArcModel.Answer;
import io.stackyard.stacks.paper.ArcModel.Size;
import io.stackyard.stacks.paper.Subproblem.Value;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives a subproblem to SCIP with a start, and keeps the better valid plan whatever comes back. */
final class FlowSolver implements AutoCloseable {
  /** A larger model would not fit in the memory of its process. */
  static final long MOST_VARIABLES = 1_000_000;

  /** A model this small is copied, interrupted and freed in an instant. */
  private static final long SMALL_VARIABLES = 2_000;

  /** SCIP may hand its plan over this late, as a share of the time limit. */
  private static final double GRACE = 0.03;

  /** SCIP's tolerance on a bound, with a margin. Every objective here is whole. */
  private static final double TOLERANCE = 0.01;

  record Solution(int[][] choice, Value value, Model report) {}

  private final Budget whole;
  private final double end;
  private @Nullable SolverProcess process;

  FlowSolver(Budget whole) {
    this.whole = whole;
    end = whole.secondsUsed() + whole.secondsLeft() * (1 + GRACE);
  }

  /**
   * @param start valid for the day, and for the subproblem's formulation
   */
  Solution solve(Subproblem problem, int[][] start, double gap, Budget budget) {
    double began = whole.secondsUsed();
    Value before = problem.value(start);
    int[][] choice = start;
    Long bound = null;
    Size size = null;
    Outcome outcome = problem.variables() > MOST_VARIABLES ? Outcome.TOO_LARGE : Outcome.STOPPED;
    if (outcome != Outcome.TOO_LARGE && !budget.spent()) {
      AuxiliaryGraph graph = AuxiliaryGraph.of(problem.day(), problem.products(), problem.free());
      int[][] paths =
          Arrays.stream(problem.products())
              .mapToObj(p -> graph.nodes(start[p]))
              .toArray(int[][]::new);
      ArcModel model = new ArcModel(graph, problem.formulation(), paths, before.unplaced(), gap);
      Answer answer =
          problem.variables() <= SMALL_VARIABLES ? here(model, budget) : apart(model, budget);
      Optional<int[][]> found = valid(problem, start, graph, answer.paths());
      choice = found.filter(other -> problem.value(other).betterThan(before)).orElse(start);
      bound = found.isPresent() ? bound(answer, graph, problem.value(choice)) : null;
      size = answer.size();
      outcome = found.isPresent() ? answer.outcome() : Outcome.FAILED;
    }
    Value after = problem.value(choice);
    return new Solution(
        choice,
        after,
        new Model(
            problem.products().length,
            size == null ? problem.variables() : size.variables(),
            size == null ? null : size.constraints(),
            secondsSince(began),
            before.objective(),
            after.objective(),
            after.betterThan(before),
            bound,
            bound == null
                ? null
                : (bound - after.objective()) / Math.max(1.0, (double) Math.abs(after.objective())),
            outcome));
  }

  private static Answer here(ArcModel model, Budget budget) {
    try (LinearProgram program = LinearProgram.mixedInteger()) {
      return model.solve(program, budget, built -> {});
    }
  }

  private Answer apart(ArcModel model, Budget budget) {
    try {
      if (process == null || !process.usable()) {
        process = new SolverProcess(SolverProcess.RESIDENT_MEGABYTES);
      }
      return process.solve(model, budget, this::overdue);
    } catch (IOException cannotStart) {
      return model.unsolved(null).because(Outcome.FAILED);
    }
  }

  /** A budget that is spent with time left was cancelled, and gets no grace. */
  private boolean overdue() {
    return whole.spent() && (whole.secondsLeft() > 0 || whole.secondsUsed() >= end);
  }

  /** Within its tolerances, SCIP can return paths that break a rule when quantities are huge. */
  private static Optional<int[][]> valid(
      Subproblem problem, int[][] start, AuxiliaryGraph graph, int[][] paths) {
    int[][] choice = start.clone();
    for (int k = 0; k < paths.length; k++) {
      choice[problem.products()[k]] = Arrays.stream(paths[k]).map(i -> graph.stacks()[i]).toArray();
    }
    Plan plan = Plans.of(problem.day(), choice);
    try {
      PlanChecker.check(problem.day(), plan);
      return Optional.of(Plans.choice(problem.day(), plan));
    } catch (BrokenRuleException broken) {
      return Optional.empty();
    }
  }

  /** For plans that leave no more columns unplaced. Null where it would say nothing. */
  private static @Nullable Long bound(Answer answer, AuxiliaryGraph graph, Value value) {
    double price = (double) graph.priceOfAnUnplacedColumn();
    double bound = Math.floor(answer.bound() + price * value.unplaced() + TOLERANCE);
    return bound >= value.objective() && bound < value.objective() + price ? (long) bound : null;
  }

  /** To the millisecond. */
  double secondsSince(double began) {
    return Math.rint((whole.secondsUsed() - began) * 1000) / 1000;
  }

  @Override
  public void close() {
    if (process != null) {
      process.close();
    }
  }
}
