package io.stackyard.stacks.search;

import java.util.Arrays;
import java.util.BitSet;

/** The explicit inverse of a simplex basis. It starts as the identity, and grows row by row. */
final class Basis {
  static final double ZERO = 1e-11;
  private static final int SPARE_ROWS = 16;

  private double[][] inverse = new double[0][];
  private int[] nonzero = new int[0];
  private int size;
  private double[][] saved = new double[0][];
  private final BitSet changed = new BitSet();
  private int markedSize;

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

  /** Remembers this state. A row is copied only when a pivot first changes it. */
  void mark() {
    markedSize = size;
    changed.clear();
  }

  void rollBack() {
    for (int i = changed.nextSetBit(0); i >= 0; i = changed.nextSetBit(i + 1)) {
      double[] tried = inverse[i];
      inverse[i] = saved[i];
      saved[i] = tried;
    }
    size = markedSize;
    markedSize = 0;
  }

  private double[] forWriting(int row) {
    if (row < markedSize && !changed.get(row)) {
      changed.set(row);
      System.arraycopy(inverse[row], 0, saved[row], 0, markedSize);
    }
    return inverse[row];
  }

  private void reserve(int rows) {
    if (rows > inverse.length) {
      int capacity = rows + SPARE_ROWS + rows / 8;
      inverse = Arrays.copyOf(inverse, capacity);
      for (int i = 0; i < capacity; i++) {
        inverse[i] = i < size ? Arrays.copyOf(inverse[i], capacity) : new double[capacity];
      }
      saved = new double[capacity][capacity];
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
  void express(SparseVector column, double[] result) {
    Arrays.fill(result, 0, size, 0);
    for (int k = 0; k < column.length; k++) {
      int row = column.indices[k];
      double value = column.values[k];
      for (int i = 0; i < size; i++) {
        result[i] += value * inverse[i][row];
      }
    }
  }

  /** Lets the column that {@link #express} gave replace the basic one of this row. */
  void pivot(int row, double[] expressed) {
    double[] pivotRow = forWriting(row);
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
          subtract(forWriting(i), pivotRow, expressed[i], size);
        } else {
          subtractSparse(forWriting(i), pivotRow, expressed[i], count);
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
