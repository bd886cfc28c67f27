package io.stackyard.tables.columns;

import io.stackyard.tables.values.Cell;
import java.util.List;
import java.util.function.Predicate;

/**
 * A header that may stand for a column.
 *
 * @param sample the first filled cells beneath it
 */
record Candidate(int place, String header, Vocabulary.Match match, List<Cell> sample) {
  Vocabulary.Rank rank() {
    return match.rank();
  }

  /** The share of its sample of which this is true. */
  double share(Predicate<Cell> test) {
    return sample.stream().filter(test).count() / (double) Math.max(1, sample.size());
  }
}
