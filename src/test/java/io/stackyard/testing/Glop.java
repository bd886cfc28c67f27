package io.stackyard.testing;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.stackyard.solver.NativeSolvers;
import java.util.ArrayList;
import java.util.List;

/** A growing program on GLOP, as the peer of a hand-written simplex. It keeps its last basis. */
public final class Glop implements AutoCloseable {
  private final MPSolver solver;
  private final List<MPConstraint> rows = new ArrayList<>();
  private final List<MPVariable> columns = new ArrayList<>();
  private boolean hasNewRow;

  public Glop() {
    NativeSolvers.load();
    solver = MPSolver.createSolver("GLOP");
  }

  public int addRow(double least, double most) {
    hasNewRow = !columns.isEmpty();
    rows.add(solver.makeConstraint(least, most));
    return rows.size() - 1;
  }

  public int addColumn(double cost) {
    MPVariable column = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
    solver.objective().setCoefficient(column, cost);
    columns.add(column);
    return columns.size() - 1;
  }

  /** Adds to a coefficient. */
  public void increase(int row, int column, double by) {
    if (by != 0) {
      MPVariable variable = columns.get(column);
      rows.get(row).setCoefficient(variable, rows.get(row).getCoefficient(variable) + by);
    }
  }

  /** The least cost: by the dual simplex after a new row, and else by the primal. */
  public double solve() {
    // Presolving would discard the basis.
    solver.setSolverSpecificParametersAsString(
        "use_preprocessing:false use_dual_simplex:" + hasNewRow);
    hasNewRow = false;
    MPSolver.ResultStatus status = solver.solve();
    if (status != MPSolver.ResultStatus.OPTIMAL) {
      throw new IllegalStateException("GLOP ends as " + status);
    }
    return solver.objective().value();
  }

  @Override
  public void close() {
    solver.delete();
  }
}
