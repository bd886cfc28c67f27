package io.stackyard.tables.rows;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The running sums of one column, which tell whether a number adds up the rows just passed. */
final class Sums {
  /** A point among the rows, with the sum before it in thousandths. */
  private record Mark(long sum, int rows) {}

  private final WrittenRows rows;
  private final int measure;
  private final Map<Long, Integer> breaks = new HashMap<>(Map.of(0L, 0));
  private final Mark[] groups;
  private Mark here = new Mark(0, 0);
  private int last = -1;

  Sums(WrittenRows rows, int measure) {
    this.rows = rows;
    this.measure = measure;
    this.groups = new Mark[rows.width];
    Arrays.fill(groups, here);
  }

  /** The last row of data, or -1. */
  int last() {
    return last;
  }

  void add(int row) {
    for (int i = 0; i < groups.length; i++) {
      if (last >= 0 && !rows.at(row, i).canonical.equals(rows.at(last, i).canonical)) {
        groups[i] = here;
      }
    }
    here = new Mark(here.sum() + thousandths(row), here.rows() + 1);
    last = row;
  }

  /** A later total may start from here. */
  void breakHere() {
    breaks.putIfAbsent(here.sum(), here.rows());
  }

  /**
   * How many rows this one adds up: all since an earlier total, or several that share a value, such
   * as one day's. It is 0 if the sum fits neither.
   */
  int covered(int row) {
    if (rows.at(row, measure).amount == null) {
      return 0;
    }
    long start = here.sum() - thousandths(row);
    int most = here.rows() - breaks.getOrDefault(start, here.rows());
    for (int i = 0; i < groups.length; i++) {
      int size = here.rows() - groups[i].rows();
      if (i != measure && size > 1 && groups[i].sum() == start) {
        most = Math.max(most, size);
      }
    }
    return most;
  }

  private long thousandths(int row) {
    BigDecimal amount = rows.at(row, measure).amount;
    return amount == null ? 0 : Math.round(1000 * amount.doubleValue());
  }
}
