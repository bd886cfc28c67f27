package io.stackyard.rolls.web;

import io.stackyard.rolls.model.Rating;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.Term;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * One term of E in a table.
 *
 * @param bar its part of E before, in per cent of the largest part in the table
 */
public record TermLine(
    String name,
    int weight,
    BigDecimal count,
    BigDecimal before,
    BigDecimal after,
    long bar,
    long barAfter) {

  static List<TermLine> of(RollStock start, RollStock end) {
    Rating before = Rating.of(start);
    Rating after = Rating.of(end);
    double largest =
        Stream.of(Term.values())
            .mapToDouble(term -> before.weighted(term).max(after.weighted(term)).doubleValue())
            .reduce(1, Math::max);
    return Stream.of(Term.values())
        .map(
            term ->
                new TermLine(
                    term.label(),
                    start.warehouse().weights().of(term),
                    before.count(term),
                    before.weighted(term),
                    after.weighted(term),
                    Math.round(100 * before.weighted(term).doubleValue() / largest),
                    Math.round(100 * after.weighted(term).doubleValue() / largest)))
        .toList();
  }
}
