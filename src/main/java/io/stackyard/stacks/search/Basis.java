package io.stackyard.stacks.search;

import java.util.Arrays;

/** The explicit inverse of a simplex basis. It starts as the identity, and grows row by row. */
final class Basis {
  private static final double ZERO = 1e-11;
  private static final int SPARE_ROWS = 16;

  private double[][] inverse = new double[0][];
  private int[] nonzero = new int[0];
  private int size;

  /** Becomes the identity of this size. */
  void reset(int rows) {
    size = 0;
    reserve(rows);
    size = rows;
    for (int i = 0; i < rows; i++) {
      Arrays.fill(inverse[i], 0, rows, 0);
      inverse[i][i] = 1;
    }
  }

  void copyFrom(Basis other) {
    size = 0;
    reserve(other.size);
    size = other.size;
    for (int i = 0; i < size; i++) {
      System.arraycopy(other.inverse[i], 0, inverse[i], 0, size);
    }
  }

  private void reserve(int rows) {
    if (rows > inverse.length) {
      int capacity = rows + SPARE_ROWS + rows / 8;
      inverse = Arrays.copyOf(inverse, capacity);
      for (int i = 0; i < capacity; i++) {
        inverse[i] = i < size ? Arrays.copyOf(inverse[i], capacity) : new double[capacity];
      }
      nonzero = new int[capacity];
    }
  }

  double[] row(int index) {
    return inverse[index];
  }

  /** Adds a row whose slack is basic, given its coefficient in each basic column. */
  void addRow(double[] coefficients) {
    reserve(size + 1);
    double[] added = inverse[size];
    Arrays.fill(added, 0, size, 0);
    for (int i = 0; i < size; i++) {
      inverse[i][size] = 0;
      if (coefficients[i] != 0) {
        subtract(added, inverse[i], coefficients[i], size);
      }
    }
    added[size++] = 1;
  }

  /** Writes a column in terms of the basis. */
  void express(LpColumn column, double[] result) {
    for (int i = 0; i < size; i++) {
      result[i] = column.dot(inverse[i]);
    }
  }

  /** Lets the column that {@link #express} gave replace the basic one of this row. */
  void pivot(int row, double[] expressed) {
    double[] pivotRow = inverse[row];
    int count = 0;
    for (int k = 0; k < size; k++) {
      if (pivotRow[k] > ZERO || pivotRow[k] < -ZERO) {
        pivotRow[k] /= expressed[row];
        nonzero[count++] = k;
      } else {
        pivotRow[k] = 0;
      }
    }
    for (int i = 0; i < size; i++) {
      if (i != row && (expressed[i] > ZERO || expressed[i] < -ZERO)) {
        if (4 * count > size) {
          subtract(inverse[i], pivotRow, expressed[i], size);
        } else {
          subtractSparse(inverse[i], pivotRow, expressed[i], count);
        }
      }
    }
  }

  double squaredNorm(int row) {
    double[] values = inverse[row];
    double sum = 0;
    for (int k = 0; k < size; k++) {
      sum += values[k] * values[k];
    }
    return sum;
  }

  static void subtract(double[] target, double[] source, double factor, int length) {
    for (int k = 0; k < length; k++) {
      target[k] -= factor * source[k];
    }
  }

  private void subtractSparse(double[] target, double[] source, double factor, int count) {
    for (int n = 0; n < count; n++) {
      target[nonzero[n]] -= factor * source[nonzero[n]];
    }
  }
}
