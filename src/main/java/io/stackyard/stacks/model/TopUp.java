package io.stackyard.stacks.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How much fresher new stock may be than the stock that it is set in front of, or on top of, and so
 * buries.
 *
 * @param byAge whether the days also limit the difference in age, where expiry dates are missing
 * @param day on which the new stock arrives
 * @param arriving the batches of that day that have an expiry date, by product
 */
public record TopUp(int days, boolean byAge, LocalDate day, Map<String, List<Batch>> arriving) {
  public static final TopUp USUAL = of(14, false);

  /** The rule, before it is known what arrives. */
  public static TopUp of(int days, boolean byAge) {
    return new TopUp(days, byAge, LocalDate.MIN, Map.of());
  }

  TopUp on(LocalDate date, List<Demand> lines) {
    return new TopUp(
        days,
        byAge,
        date,
        lines.stream()
            .filter(line -> line.batch().expires() != null)
            .collect(groupingBy(Demand::product, mapping(Demand::batch, Collectors.toList()))));
  }

  /** Whether a batch would bury another of the same day, and so needs stacks of its own. */
  boolean parts(String product, String batch) {
    List<Batch> own = arriving.get(product);
    if (own == null || batch.isEmpty()) {
      return false;
    }
    LocalDate limit = limit(own);
    return own.stream().anyMatch(each -> each.code().equals(batch) && expiry(each).isAfter(limit));
  }

  /** Whether the day's arrivals of these goods must stay clear of a layer. */
  boolean spares(Layer layer, Goods goods) {
    LocalDate theirs = layer.batch().expires();
    LocalDate ours = theirs == null ? null : latest(goods);
    if (theirs != null && ours != null) {
      return theirs.plusDays(days).isBefore(ours);
    }
    return byAge && layer.received().plusDays(days).isBefore(day);
  }

  private @Nullable LocalDate latest(Goods goods) {
    List<Batch> own = arriving.get(goods.product());
    if (own == null) {
      return null;
    }
    LocalDate limit = limit(own);
    return own.stream()
        .filter(
            each ->
                goods.batch().isEmpty()
                    ? !expiry(each).isAfter(limit)
                    : each.code().equals(goods.batch()))
        .map(TopUp::expiry)
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  private LocalDate limit(List<Batch> batches) {
    return Collections.min(batches.stream().map(TopUp::expiry).toList()).plusDays(days);
  }

  private static LocalDate expiry(Batch batch) {
    return requireNonNull(batch.expires());
  }
}
