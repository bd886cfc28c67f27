package io.stackyard.routes.model;

/**
 * How a set of items fared: the three measures of Table 7 in Ahmed, Beelaerts van Blokland and
 * Maknoon, and the counts behind them.
 *
 * @param least the effort if each item waited in its cheapest warehouse
 * @param extraEffort where the effort lies between {@code least} (0) and {@code most} (1)
 * @param storageDays the mean stay of the items picked up
 * @param onTime the share of those picked up within their colour's window
 */
public record Indicators(
    int items,
    int pickedUp,
    long effort,
    long least,
    long most,
    double extraEffort,
    double storageDays,
    double onTime,
    int overflow) {

  /** The extra effort that another total would mean for the same items. */
  public double extraEffortOf(long total) {
    return most == least ? 0 : (double) (total - least) / (most - least);
  }
}
