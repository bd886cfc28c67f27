package io.stackyard.benchmark.stacks;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import io.stackyard.benchmark.stacks.DirectModel.Inequality;
import io.stackyard.benchmark.stacks.DirectModel.Variable;
import io.stackyard.solver.Budget;
import io.stackyard.solver.LinearProgram;
import io.stackyard.solver.NativeSolvers;
import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Plan;
import java.util.ArrayList;
import java.util.List;

/** The direct model on two general solvers. Each returns first fit if it finds nothing. */
final class DirectSolvers {
  /** CP-SAT needs this many to run its whole portfolio, with its neighbourhood searches. */
  private static final int LEAST_WORKERS = 8;

  private DirectSolvers() {}

  static Plan onScip(Day day, Budget budget) {
    DirectModel model = new DirectModel(day);
    try (LinearProgram program = LinearProgram.mixedInteger()) {
      List<MPVariable> variables = new ArrayList<>();
      for (Variable each : model.variables) {
        MPVariable variable = program.integer(0, each.most());
        program.objective().setCoefficient(variable, each.cost());
        variables.add(variable);
      }
      for (Inequality each : model.inequalities) {
        MPConstraint constraint = program.atLeast(each.least());
        each.terms()
            .forEach((v, coefficient) -> constraint.setCoefficient(variables.get(v), coefficient));
      }
      program.startFrom(variables, model.variables.stream().mapToDouble(Variable::start).toArray());
      if (!program.solve(budget).hasPlan()) {
        return FirstFit.plan(day);
      }
      return model.bounded(
          model.plan(v -> variables.get(v).solutionValue() > 0.5), program.objective().bestBound());
    }
  }

  static Plan onCpSat(Day day, Budget budget) {
    NativeSolvers.load();
    DirectModel model = new DirectModel(day);
    CpModel program = new CpModel();
    List<IntVar> variables = new ArrayList<>();
    LinearExprBuilder cost = LinearExpr.newBuilder();
    for (Variable each : model.variables) {
      IntVar variable = program.newIntVar(0, each.most(), "");
      program.addHint(variable, each.start());
      cost.addTerm(variable, each.cost());
      variables.add(variable);
    }
    program.minimize(cost);
    for (Inequality each : model.inequalities) {
      LinearExprBuilder sum = LinearExpr.newBuilder();
      each.terms().forEach((v, coefficient) -> sum.addTerm(variables.get(v), coefficient));
      program.addGreaterOrEqual(sum, each.least());
    }
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setMaxTimeInSeconds(budget.secondsLeft())
        .setRandomSeed((int) budget.limits().seed())
        .setNumWorkers(Math.max(LEAST_WORKERS, Runtime.getRuntime().availableProcessors()));
    CpSolverStatus status =
        solver.solve(
            program,
            new CpSolverSolutionCallback() {
              @Override
              public void onSolutionCallback() {
                budget.report(
                    "search", (double) model.plan(v -> value(variables.get(v)) == 1).score(), null);
              }
            });
    if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
      return FirstFit.plan(day);
    }
    return model.bounded(
        model.plan(v -> solver.value(variables.get(v)) == 1), solver.bestObjectiveBound());
  }
}
