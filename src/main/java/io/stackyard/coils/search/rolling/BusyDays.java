package io.stackyard.coils.search.rolling;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Forecasts the trips of a busy day from the days so far. Ships and trains keep to weekdays. */
final class BusyDays {
  /** The spread of the daily trips against their mean, until days have been seen. */
  private static final double FIRST_SPREAD = 0.35;

  private final int[] days = new int[7];
  private final double[] sums = new double[7];
  private double squares;

  void add(LocalDate date, double trips) {
    days[weekday(date)]++;
    sums[weekday(date)] += trips;
    squares += trips * trips;
  }

  /** The trips expected on that date, plus so many standard deviations. */
  double forecast(LocalDate date, double deviations) {
    int seen = IntStream.of(days).sum();
    double mean = Arrays.stream(sums).sum() / seen;
    double prior = Math.pow(FIRST_SPREAD * mean, 2);
    double overall = (squares - seen * mean * mean + prior) / seen;
    int weekday = weekday(date);
    if (days[weekday] == 0) {
      return mean + deviations * Math.sqrt(overall);
    }
    double residual = squares + overall;
    int freedom = seen + 1;
    for (int each = 0; each < days.length; each++) {
      if (days[each] > 0) {
        residual -= sums[each] * sums[each] / days[each];
        freedom--;
      }
    }
    return sums[weekday] / days[weekday] + deviations * Math.sqrt(residual / freedom);
  }

  private static int weekday(LocalDate date) {
    return date.getDayOfWeek().getValue() - 1;
  }
}
