package io.stackyard.stacks.paper;

import io.stackyard.stacks.model.Day;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Lines 1 and 2 of Algorithm 1 of Lanza, Passacantando and Scutellà. */
final class Groups {
  private Groups() {}

  /** The products, largest first, cut into at most Λ groups of about equal columns. */
  static List<int[]> of(Day day, int lambda) {
    int[] sorted =
        IntStream.range(0, day.products())
            .boxed()
            .sorted(Comparator.comparingInt(product -> -day.columns(product)))
            .mapToInt(Integer::intValue)
            .toArray();
    List<int[]> groups = new ArrayList<>();
    double left = (double) columns(day, sorted);
    int from = 0;
    for (int open = Math.min(lambda, sorted.length); open > 0; open--) {
      int to = from + 1;
      long columns = day.columns(sorted[from]);
      while (to <= sorted.length - open && columns + day.columns(sorted[to]) / 2.0 <= left / open) {
        columns += day.columns(sorted[to++]);
      }
      groups.add(Arrays.copyOfRange(sorted, from, to));
      left -= (double) columns;
      from = to;
    }
    return groups;
  }

  static long columns(Day day, int[] products) {
    return Arrays.stream(products).mapToLong(day::columns).sum();
  }
}
