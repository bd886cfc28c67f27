package io.stackyard.rolls.model;

import java.math.BigDecimal;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each term weighs in E. Counts and ratings are kept in hundredths, so they are exact. */
public final class TermWeights {
  /** One whole count, or one point of E. */
  public static final long ONE = 100;

  public static final TermWeights USUAL = new TermWeights(Term::usualWeight);

  private final int[] weights;

  public TermWeights(ToIntFunction<Term> weightOf) {
    weights = Stream.of(Term.values()).mapToInt(weightOf).toArray();
  }

  public int of(Term term) {
    return weights[term.ordinal()];
  }

  /** What one whole count of the term adds to E. */
  public long price(Term term) {
    return ONE * of(term);
  }

  /** The paper's equation (8), from the counts by term. */
  public long rate(long[] counts) {
    long rating = 0;
    for (int term = 0; term < weights.length; term++) {
      rating += weights[term] * counts[term];
    }
    return rating;
  }

  /** The median price of the terms that count, as a scale for searches. */
  public long typicalPrice() {
    int[] counting = IntStream.of(weights).filter(weight -> weight > 0).sorted().toArray();
    return counting.length == 0 ? ONE : ONE * counting[counting.length / 2];
  }

  public static BigDecimal points(long hundredths) {
    return BigDecimal.valueOf(hundredths, 2);
  }
}
