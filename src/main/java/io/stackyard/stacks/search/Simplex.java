package io.stackyard.stacks.search;

import io.stackyard.solver.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A small primal and dual simplex that minimises over equations in non-negative columns.
 *
 * <p>The proof re-solves a program of a few hundred rows thousands of times, a few pivots each,
 * where it is faster than GLOP: see the benchmark {@code simplex}. No claim rests on its accuracy,
 * since {@link ColumnGeneration} derives a valid bound from any duals.
 */
final class Simplex {
  /** A value this far below 0 is rounding. It is far less than the master's nudges of 1e-6. */
  private static final double FEASIBLE = 1e-9;

  /** A reduced cost that is not worth a pivot. It is far less than the master's perturbation. */
  private static final double OPTIMAL = 1e-7;

  /** A smaller pivot would magnify the errors of the inverse. */
  private static final double PIVOT = 1e-7;

  private final Basis basis = new Basis();
  private final List<SparseVector> byRow = new ArrayList<>();
  private double[] costs = new double[256];
  private SparseVector[] columns = new SparseVector[256];
  private double[] reduced = new double[256];
  private double[] weight = new double[256];
  private double[] pivotRow = new double[256];
  private boolean[] isBasic = new boolean[256];
  private int count;
  private int rows;
  private int[] basic = new int[0];
  private double[] values = new double[0];
  private double[] entering = new double[0];

  private long work;

  /** Starts anew. The caller adds each row's unit column first, and these are the basis. */
  void reset(double[] rightHandSides) {
    rows = rightHandSides.length;
    count = 0;
    basis.reset(rows);
    byRow.clear();
    for (int row = 0; row < rows; row++) {
      byRow.add(new SparseVector());
    }
    basic = IntStream.range(0, rows).toArray();
    values = rightHandSides.clone();
    entering = new double[rows];
  }

  int add(double cost, SparseVector column) {
    if (count == columns.length) {
      columns = Arrays.copyOf(columns, 2 * count);
      costs = Arrays.copyOf(costs, 2 * count);
      reduced = Arrays.copyOf(reduced, 2 * count);
      weight = Arrays.copyOf(weight, 2 * count);
      pivotRow = Arrays.copyOf(pivotRow, 2 * count);
      isBasic = Arrays.copyOf(isBasic, 2 * count);
    }
    columns[count] = column;
    costs[count] = cost;
    reduced[count] = cost;
    for (int k = 0; k < column.length; k++) {
      byRow.get(column.indices[k]).add(count, column.values[k]);
    }
    isBasic[count] = count < rows;
    return count++;
  }

  void setCost(int column, double cost) {
    costs[column] = cost;
  }

  /** Takes a column off the right-hand sides. The basis stays, and may become infeasible. */
  void subtract(SparseVector column) {
    basis.express(column, entering);
    Basis.subtract(values, entering, 1, rows);
  }

  /** A measure of all its pivots so far: the entries of the inverse, for each. */
  long work() {
    return work;
  }

  boolean isBasic(int column) {
    return isBasic[column];
  }

  int rows() {
    return rows;
  }

  SparseVector column(int index) {
    return columns[index];
  }

  /** The column that is basic in a row. */
  int basic(int row) {
    return basic[row];
  }

  double value(int row) {
    return values[row];
  }

  double reducedCost(int column) {
    return reduced[column];
  }

  double objective() {
    double sum = 0;
    for (int i = 0; i < rows; i++) {
      sum += costs[basic[i]] * values[i];
    }
    return sum;
  }

  double[] duals() {
    double[] duals = new double[rows];
    for (int i = 0; i < rows; i++) {
      if (costs[basic[i]] != 0) {
        Basis.subtract(duals, basis.row(i), -costs[basic[i]], rows);
      }
    }
    return duals;
  }

  /** Makes these columns basic, as far as they are independent. */
  void startFrom(BitSet wanted) {
    for (int j = wanted.nextSetBit(0); j >= 0; j = wanted.nextSetBit(j + 1)) {
      if (isBasic[j]) {
        continue;
      }
      basis.express(columns[j], entering);
      int row = -1;
      double largest = PIVOT;
      for (int i = 0; i < rows; i++) {
        if (Math.abs(entering[i]) > largest && !wanted.get(basic[i])) {
          largest = Math.abs(entering[i]);
          row = i;
        }
      }
      if (row >= 0) {
        exchange(row, j);
      }
    }
  }

  /**
   * Adds a row, with its slack column and then a column that exceeds it at a price.
   *
   * @param coefficients one for each column
   */
  void addRow(double[] coefficients, double rightHandSide, double perExcess) {
    SparseVector row = new SparseVector();
    for (int j = 0; j < count; j++) {
      if (coefficients[j] != 0) {
        row.add(j, coefficients[j]);
        columns[j].add(rows, coefficients[j]);
      }
    }
    byRow.add(row);
    double[] ofBasic = new double[rows];
    double slack = rightHandSide;
    for (int i = 0; i < rows; i++) {
      ofBasic[i] = coefficients[basic[i]];
      slack -= ofBasic[i] * values[i];
    }
    basis.addRow(ofBasic);
    basic = Arrays.copyOf(basic, rows + 1);
    values = Arrays.copyOf(values, rows + 1);
    entering = new double[rows + 1];
    basic[rows] = add(0, new SparseVector().add(rows, 1));
    isBasic[basic[rows]] = true;
    add(perExcess, new SparseVector().add(rows, -1));
    values[rows++] = slack;
  }

  /** The objective after a few dual pivots with one more row, which is then taken back. */
  double tryRow(
      double[] coefficients, double rightHandSide, double perExcess, int pivots, double enough) {
    int oldCount = count;
    int[] oldBasic = basic;
    double[] oldValues = values;
    double[] oldReduced = Arrays.copyOf(reduced, count);
    boolean[] wasBasic = Arrays.copyOf(isBasic, count);
    basis.mark();
    addRow(coefficients, rightHandSide, perExcess);
    dual(pivots, enough);
    double objective = objective();
    basis.rollBack();
    count = oldCount;
    SparseVector tried = byRow.remove(--rows);
    for (int k = 0; k < tried.length; k++) {
      columns[tried.indices[k]].dropLast(rows);
    }
    System.arraycopy(oldReduced, 0, reduced, 0, count);
    System.arraycopy(wasBasic, 0, isBasic, 0, count);
    basic = oldBasic;
    values = oldValues;
    return objective;
  }

  /** Solves from the present basis, or stops early where it stalls or the budget is spent. */
  void solve(Budget budget) {
    price();
    if (dual(20 * rows, Double.POSITIVE_INFINITY)) {
      price();
    }
    Arrays.fill(weight, 0, count, 1);
    for (int i = 0; i < 20 * rows && primalPivot(); i++) {
      if (i % 64 == 63 && budget.spent()) {
        return;
      }
    }
  }

  private void price() {
    combineRows(duals(), reduced);
    for (int j = 0; j < count; j++) {
      reduced[j] = isBasic[j] ? 0 : costs[j] - reduced[j];
    }
  }

  /** One step with Harris's devex weights. Returns false at the optimum. */
  private boolean primalPivot() {
    int column = -1;
    double steepest = 0;
    for (int j = 0; j < count; j++) {
      if (reduced[j] < -OPTIMAL && reduced[j] * reduced[j] > steepest * weight[j]) {
        steepest = reduced[j] * reduced[j] / weight[j];
        column = j;
      }
    }
    if (column < 0) {
      return false;
    }
    basis.express(columns[column], entering);
    int row = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < rows; i++) {
      if (entering[i] > PIVOT && (values[i] > 0 ? values[i] : 0) + FEASIBLE < least * entering[i]) {
        least = ((values[i] > 0 ? values[i] : 0) + FEASIBLE) / entering[i];
        row = i;
      }
    }
    if (row < 0) {
      return false;
    }
    fillPivotRow(row);
    double scale = weight[column] / (entering[row] * entering[row]);
    for (int j = 0; j < count; j++) {
      double through = pivotRow[j] * pivotRow[j] * scale;
      weight[j] = through > weight[j] ? through : weight[j];
    }
    pivot(row, column);
    return true;
  }

  /** Dual steepest edge, with negative reduced costs taken as 0. Returns whether it pivoted. */
  private boolean dual(int mostPivots, double enough) {
    for (int done = 0; done < mostPivots; done++) {
      int row = leavingRow();
      int column = row < 0 || objective() > enough ? -1 : enteringColumn(row);
      if (column < 0) {
        return done > 0;
      }
      reduced[column] = Math.max(0, reduced[column]);
      basis.express(columns[column], entering);
      pivot(row, column);
    }
    return true;
  }

  private int leavingRow() {
    int row = -1;
    double steepest = 0;
    for (int i = 0; i < rows; i++) {
      if (values[i] < -100 * FEASIBLE) {
        double slope = values[i] * values[i] / basis.squaredNorm(i);
        if (slope > steepest) {
          steepest = slope;
          row = i;
        }
      }
    }
    return row;
  }

  private int enteringColumn(int row) {
    fillPivotRow(row);
    int column = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j < count; j++) {
      if (pivotRow[j] < -PIVOT
          && (reduced[j] > 0 ? reduced[j] : 0) + OPTIMAL < least * -pivotRow[j]) {
        least = ((reduced[j] > 0 ? reduced[j] : 0) + OPTIMAL) / -pivotRow[j];
        column = j;
      }
    }
    return column;
  }

  private void fillPivotRow(int row) {
    combineRows(basis.row(row), pivotRow);
    for (int i = 0; i < rows; i++) {
      pivotRow[basic[i]] = 0;
    }
  }

  private void combineRows(double[] factors, double[] result) {
    Arrays.fill(result, 0, count, 0);
    for (int row = 0; row < rows; row++) {
      if (Math.abs(factors[row]) > Basis.ZERO) {
        byRow.get(row).addTo(result, factors[row]);
      }
    }
  }

  private void pivot(int row, int column) {
    double step = reduced[column] / entering[row];
    Basis.subtract(reduced, pivotRow, step, count);
    reduced[column] = 0;
    reduced[basic[row]] = -step;
    exchange(row, column);
  }

  private void exchange(int row, int column) {
    double step = values[row] / entering[row];
    Basis.subtract(values, entering, step, rows);
    values[row] = step;
    basis.pivot(row, entering);
    isBasic[basic[row]] = false;
    isBasic[column] = true;
    basic[row] = column;

    work += (long) rows * rows;
  }
}
