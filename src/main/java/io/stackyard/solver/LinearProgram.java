package io.stackyard.solver;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;

/** A model on SCIP or on the LP solver GLOP. It holds native memory, so it must be closed. */
public final class LinearProgram implements AutoCloseable {
  public static final double INFINITY = Double.POSITIVE_INFINITY;

  private final MPSolver solver;
  private final boolean integral;
  private final List<String> parameters = new ArrayList<>();

  private LinearProgram(String engine, boolean integral) {
    NativeSolvers.load();
    this.solver = requireNonNull(MPSolver.createSolver(engine), engine);
    this.integral = integral;
  }

  /** A mixed-integer program, solved by SCIP. */
  public static LinearProgram mixedInteger() {
    return new LinearProgram("SCIP", true);
  }

  /** A linear program with duals, solved by GLOP, which starts from its last basis. */
  public static LinearProgram continuous() {
    return new LinearProgram("GLOP", false);
  }

  public MPVariable real(double least, double most) {
    return solver.makeNumVar(least, most, "");
  }

  public MPVariable integer(double least, double most) {
    return solver.makeIntVar(least, most, "");
  }

  public MPVariable binary() {
    return integer(0, 1);
  }

  public MPConstraint between(double least, double most) {
    return solver.makeConstraint(least, most);
  }

  public MPConstraint atMost(double most) {
    return between(-INFINITY, most);
  }

  public MPConstraint atLeast(double least) {
    return between(least, INFINITY);
  }

  public MPConstraint exactly(double value) {
    return between(value, value);
  }

  /** Minimised, unless the caller says otherwise. */
  public MPObjective objective() {
    return solver.objective();
  }

  /** Gives SCIP a plan to start from. It is taken most surely when it names every variable. */
  public void startFrom(List<MPVariable> variables, double[] values) {
    solver.setHint(variables.toArray(MPVariable[]::new), values);
  }

  /** Sets a parameter in the engine's own syntax, such as {@code limits/nodes = 100}. */
  public void parameter(String line) {
    parameters.add(line);
  }

  public int variables() {
    return solver.numVariables();
  }

  public int constraints() {
    return solver.numConstraints();
  }

  /** Solves to a gap of zero, or until the budget is spent. */
  public Status solve(Budget budget) {
    if (budget.spent()) {
      return Status.UNKNOWN;
    }
    solver.setTimeLimit(Math.max(1, (long) (budget.secondsLeft() * 1000)));
    // SCIP would otherwise take over the signal that stops the whole program.
    String always = integral ? "misc/catchctrlc = FALSE\n" : "";
    if (!solver.setSolverSpecificParametersAsString(always + String.join("\n", parameters))) {
      throw new IllegalArgumentException("The solver refuses the parameters " + parameters);
    }
    MPSolverParameters settings = new MPSolverParameters();
    Watchdog watchdog = new Watchdog(budget, solver::interruptSolve);
    try {
      if (integral) {
        settings.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      }
      return switch (solver.solve(settings)) {
        case OPTIMAL -> Status.OPTIMAL;
        case FEASIBLE -> Status.FEASIBLE;
        case INFEASIBLE -> Status.INFEASIBLE;
        default -> Status.UNKNOWN;
      };
    } finally {
      watchdog.standDown();
      settings.delete();
    }
  }

  @Override
  public void close() {
    solver.delete();
  }
}
