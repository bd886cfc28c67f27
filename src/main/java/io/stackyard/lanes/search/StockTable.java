package io.stackyard.lanes.search;

import static io.stackyard.lanes.search.ClassPathPricing.NONE;

import java.util.Arrays;

/**
 * One stage of {@link ClassPathPricing}: the least cost of each stock, in a row for each number of
 * extra pallets kept. A move of 0 to n pallets is made as optional moves of 1, 2, 4 and so on, so a
 * stage takes log n passes. The cost of a move's least size is left to the caller.
 */
final class StockTable {
  private double[] costs = new double[64];
  private int leastStock;
  private int leastKept;
  private int width;
  private int stride;
  private int rows;
  private int cheapest;

  void start(int stock) {
    shape(stock, 0, 1, 1, 1);
    costs[0] = 0;
  }

  int size() {
    return rows * width;
  }

  double cost(int stock, int kept) {
    int column = stock - leastStock;
    int row = kept - leastKept;
    return column < 0 || column >= width || row < 0 || row >= rows
        ? NONE
        : costs[row * stride + column];
  }

  /** Becomes the stage after storing. Returns whether any stock is within reach. */
  boolean store(StockTable before, int least, int most, double unitCost, int mostPeak) {
    int from = before.leastStock + least;
    int span = Math.min(before.width + most - least, mostPeak - before.leastKept - from + 1);
    if (span <= 0 || most < least) {
      return false;
    }
    shape(from, before.leastKept, before.rows, span, span);
    int copied = Math.min(before.width, width);
    for (int row = 0; row < rows; row++) {
      int first = row * stride;
      System.arraycopy(before.costs, row * before.stride, costs, first, copied);
      Arrays.fill(costs, first + copied, first + width, NONE);
      spreadUp(first, first + width, 1, Math.min(most - least, width - 1), unitCost);
    }
    return true;
  }

  /** Adds the choice of how many extra pallets to keep. */
  void keep(int least, int most, double unitCost) {
    leastKept += least;
    if (most > least) {
      int filled = rows * stride;
      shape(leastStock, leastKept, rows + most - least, width, stride);
      Arrays.fill(costs, filled, rows * stride, NONE);
      spreadUp(0, rows * stride, stride, most - least, unitCost);
    }
  }

  /** Adds the cost of each peak, and rules out those beyond the range. */
  void charge(double[] peakCost, int least, int most) {
    for (int row = 0; row < rows; row++) {
      int peak = leastStock + leastKept + row;
      for (int i = row * stride, end = i + width; i < end; i++, peak++) {
        costs[i] = peak < least || peak > most ? NONE : costs[i] + peakCost[peak];
      }
    }
  }

  /** Becomes the stage after retrieving. Returns whether any stock is within reach. */
  boolean retrieve(
      StockTable before, int least, int most, double unitCost, int leastLeft, int mostLeft) {
    int from = Math.max(before.leastStock - most, leastLeft);
    int top = before.leastStock + before.width - 1 - least;
    if (Math.min(top, mostLeft) < from || most < least) {
      return false;
    }
    shape(from, before.leastKept, before.rows, Math.min(top, mostLeft) - from + 1, top - from + 1);
    int copied = Math.min(before.width, stride);
    for (int row = 0; row < rows; row++) {
      int first = row * stride;
      Arrays.fill(costs, first, first + stride - copied, NONE);
      System.arraycopy(
          before.costs,
          row * before.stride + before.width - copied,
          costs,
          first + stride - copied,
          copied);
      spreadDown(first, first + stride, Math.min(most - least, stride - 1), unitCost);
    }
    return true;
  }

  double findCheapest() {
    cheapest = 0;
    for (int row = 0; row < rows; row++) {
      for (int i = row * stride, end = i + width; i < end; i++) {
        cheapest = costs[i] < costs[cheapest] ? i : cheapest;
      }
    }
    return costs[cheapest];
  }

  int cheapestStock() {
    return leastStock + cheapest % stride;
  }

  int cheapestKept() {
    return leastKept + cheapest / stride;
  }

  private void spreadUp(int first, int end, int pitch, int pallets, double unitCost) {
    double[] table = costs;
    for (int step = 1, rest = pallets; rest > 0; rest -= step, step = Math.min(2 * step, rest)) {
      int shift = step * pitch;
      double cost = step * unitCost;
      for (int i = end - 1; i >= first + shift; i--) {
        table[i] = Math.min(table[i], table[i - shift] + cost);
      }
    }
  }

  private void spreadDown(int first, int end, int pallets, double unitCost) {
    double[] table = costs;
    for (int step = 1, rest = pallets; rest > 0; rest -= step, step = Math.min(2 * step, rest)) {
      double cost = step * unitCost;
      for (int i = first; i < end - step; i++) {
        table[i] = Math.min(table[i], table[i + step] + cost);
      }
    }
  }

  private void shape(int stock, int kept, int rowCount, int columns, int rowLength) {
    leastStock = stock;
    leastKept = kept;
    rows = rowCount;
    width = columns;
    stride = rowLength;
    if (costs.length < rows * stride) {
      costs = Arrays.copyOf(costs, rows * stride * 3 / 2);
    }
  }
}
