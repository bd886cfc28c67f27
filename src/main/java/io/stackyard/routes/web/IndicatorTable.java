package io.stackyard.routes.web;

import io.stackyard.routes.model.Indicators;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The indicators of several policies, runs or groups of items, with bars on one scale. */
public record IndicatorTable(List<Line> lines) {
  /**
   * One row.
   *
   * @param address where its label leads, or empty
   * @param chosen whether the rest of the page shows it
   */
  public record Line(String label, String address, boolean chosen, Indicators of) {
    static Line of(String label, Indicators of) {
      return new Line(label, "", false, of);
    }
  }

  public long effortBar(double extraEffort) {
    return bar(extraEffort, Indicators::extraEffort);
  }

  public long daysBar(double storageDays) {
    return bar(storageDays, Indicators::storageDays);
  }

  /** In per cent of the column's largest value. */
  private long bar(double value, ToDoubleFunction<Indicators> column) {
    double most = lines.stream().map(Line::of).mapToDouble(column).max().orElse(0);
    return most <= 0 ? 0 : Math.round(100 * Math.max(0, value) / most);
  }
}
