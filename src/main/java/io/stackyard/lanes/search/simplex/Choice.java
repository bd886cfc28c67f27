package io.stackyard.lanes.search.simplex;

import java.util.Arrays;

/**
 * A column: one of the things that a block may choose, with its cost and its use of the rows.
 *
 * @param <T> what it stands for
 */
public final class Choice<T> {
  private final T what;
  private final double cost;
  private final int[] rows;
  private final double[] amounts;

  /** Keeps the entries of {@code use} that are not 0. */
  public Choice(T what, double cost, double[] use) {
    this.what = what;
    this.cost = cost;
    int entries = 0;
    for (double amount : use) {
      entries += amount == 0 ? 0 : 1;
    }
    rows = new int[entries];
    amounts = new double[entries];
    for (int row = 0, k = 0; k < entries; row++) {
      if (use[row] != 0) {
        rows[k] = row;
        amounts[k++] = use[row];
      }
    }
  }

  public T what() {
    return what;
  }

  public double cost() {
    return cost;
  }

  /** Its use of the rows, each weighed by its price. */
  public double useAt(double[] prices) {
    double sum = 0;
    for (int k = 0; k < rows.length; k++) {
      sum += prices[rows[k]] * amounts[k];
    }
    return sum;
  }

  public double costAt(double[] prices) {
    return cost + useAt(prices);
  }

  /** Adds a multiple of its use to the totals by row. */
  public void addTo(double[] totals, double times) {
    for (int k = 0; k < rows.length; k++) {
      totals[rows[k]] += times * amounts[k];
    }
  }

  /** Whether no linear program can tell the two apart. */
  public boolean sameAs(Choice<T> other) {
    return cost == other.cost
        && Arrays.equals(rows, other.rows)
        && Arrays.equals(amounts, other.amounts);
  }
}
