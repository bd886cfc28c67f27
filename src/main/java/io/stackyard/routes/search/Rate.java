package io.stackyard.routes.search;

/** Events a day, with older events counting exponentially less. Times are in days. */
final class Rate {
  private final double memory;
  private double weight;
  private double last;

  Rate(double memory) {
    this.memory = memory;
  }

  void count(double now) {
    weight = weightAt(now) + 1;
    last = now;
  }

  double perDay(double now) {
    return weightAt(now) / memory;
  }

  /** The same, when events have been counted for only so many days. */
  double perDay(double now, double watched) {
    return perDay(now) / (1 - Math.exp(-watched / memory));
  }

  private double weightAt(double now) {
    return now == last || weight == 0 ? weight : weight * Math.exp((last - now) / memory);
  }
}
