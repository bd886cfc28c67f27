package io.stackyard.stacks.search;

import io.stackyard.solver.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A small primal and dual simplex that minimises over equations in non-negative columns.
 *
 * <p>The proof re-solves a program of a few hundred rows thousands of times, a few pivots each, and
 * a call into a native solver would cost more than those pivots. No claim rests on its accuracy:
 * {@link Master} derives a valid bound from any duals.
 */
final class Simplex {
  private static final double FEASIBLE = 1e-9;
  private static final double OPTIMAL = 1e-7;
  private static final double PIVOT = 1e-7;

  private Basis basis = new Basis();
  private Basis saved = new Basis();
  private LpColumn[] columns = new LpColumn[256];
  private double[] reduced = new double[256];
  private double[] weight = new double[256];
  private double[] pivotRow = new double[256];
  private boolean[] isBasic = new boolean[256];
  private int count;
  private int rows;
  private int[] basic = new int[0];
  private double[] values = new double[0];
  private double[] entering = new double[0];
  long pivots;

  /** Starts anew. The caller adds each row's unit column first, and these are the basis. */
  void reset(double[] rightHandSides) {
    rows = rightHandSides.length;
    count = 0;
    basis.reset(rows);
    basic = IntStream.range(0, rows).toArray();
    values = rightHandSides.clone();
    entering = new double[rows];
  }

  int add(LpColumn column) {
    if (count == columns.length) {
      columns = Arrays.copyOf(columns, 2 * count);
      reduced = Arrays.copyOf(reduced, 2 * count);
      weight = Arrays.copyOf(weight, 2 * count);
      pivotRow = Arrays.copyOf(pivotRow, 2 * count);
      isBasic = Arrays.copyOf(isBasic, 2 * count);
    }
    columns[count] = column;
    reduced[count] = 0;
    isBasic[count] = count < rows;
    return count++;
  }

  /** Adds a column whose row has no dual yet. */
  void addPriced(LpColumn column) {
    int index = add(column);
    reduced[index] = column.cost;
  }

  int rows() {
    return rows;
  }

  LpColumn column(int index) {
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
      sum += columns[basic[i]].cost * values[i];
    }
    return sum;
  }

  double[] duals() {
    double[] duals = new double[rows];
    for (int i = 0; i < rows; i++) {
      if (columns[basic[i]].cost != 0) {
        Basis.subtract(duals, basis.row(i), -columns[basic[i]].cost, rows);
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

  /** Adds a row, whose coefficients the caller has put in the columns, and its slack column. */
  int addRow(double rightHandSide) {
    double[] coefficients = new double[rows];
    double slack = rightHandSide;
    for (int i = 0; i < rows; i++) {
      coefficients[i] = columns[basic[i]].inLastRow(rows);
      slack -= coefficients[i] * values[i];
    }
    basis.addRow(coefficients);
    int column = add(new LpColumn(0).add(rows, 1));
    isBasic[column] = true;
    basic = Arrays.copyOf(basic, rows + 1);
    values = Arrays.copyOf(values, rows + 1);
    entering = new double[rows + 1];
    basic[rows] = column;
    values[rows++] = slack;
    return column;
  }

  /** The objective after a few dual pivots with one more row, which is then taken back. */
  double tryRow(Runnable addRow, int mostPivots, double enough) {
    int oldCount = count;
    int[] oldBasic = basic;
    double[] oldValues = values;
    double[] oldReduced = reduced.clone();
    saved.copyFrom(basis);
    addRow.run();
    dual(mostPivots, enough);
    double objective = objective();
    Basis tried = basis;
    basis = saved;
    saved = tried;
    count = oldCount;
    rows--;
    for (int j = 0; j < count; j++) {
      columns[j].dropLastRow(rows);
      reduced[j] = oldReduced[j];
      isBasic[j] = false;
    }
    basic = oldBasic;
    values = oldValues;
    for (int column : basic) {
      isBasic[column] = true;
    }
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
    double[] duals = duals();
    for (int j = 0; j < count; j++) {
      reduced[j] = isBasic[j] ? 0 : columns[j].cost - columns[j].dot(duals);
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
    double[] inverseRow = basis.row(row);
    for (int j = 0; j < count; j++) {
      pivotRow[j] = isBasic[j] ? 0 : columns[j].dot(inverseRow);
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
    pivots++;
  }
}
