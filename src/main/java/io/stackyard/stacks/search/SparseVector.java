package io.stackyard.stacks.search;

import java.util.Arrays;

/** A row or column of a {@link Simplex}. An index may be listed twice, and then counts twice. */
final class SparseVector {
  int[] indices = new int[6];
  double[] values = new double[6];
  int length;

  SparseVector add(int index, double value) {
    if (length == indices.length) {
      indices = Arrays.copyOf(indices, 2 * length);
      values = Arrays.copyOf(values, 2 * length);
    }
    indices[length] = index;
    values[length++] = value;
    return this;
  }

  /** Removes the last entry, if it has this index. */
  void dropLast(int index) {
    length -= length > 0 && indices[length - 1] == index ? 1 : 0;
  }

  void addTo(double[] dense, double times) {
    for (int k = 0; k < length; k++) {
      dense[indices[k]] += times * values[k];
    }
  }
}
