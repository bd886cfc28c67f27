package io.stackyard.stacks.search;

import java.util.Arrays;

/** A sparse column of a {@link Simplex}. A row may be listed twice, and then counts twice. */
final class LpColumn {
  final double cost;
  private int[] rows = new int[6];
  private double[] values = new double[6];
  private int length;

  LpColumn(double cost) {
    this.cost = cost;
  }

  LpColumn add(int row, double value) {
    if (length == rows.length) {
      rows = Arrays.copyOf(rows, 2 * length);
      values = Arrays.copyOf(values, 2 * length);
    }
    rows[length] = row;
    values[length++] = value;
    return this;
  }

  int firstRow() {
    return rows[0];
  }

  /** The coefficient in the newest row of the program. */
  double inLastRow(int row) {
    return length > 0 && rows[length - 1] == row ? values[length - 1] : 0;
  }

  void dropLastRow(int row) {
    length -= length > 0 && rows[length - 1] == row ? 1 : 0;
  }

  double dot(double[] byRow) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += values[k] * byRow[rows[k]];
    }
    return sum;
  }
}
