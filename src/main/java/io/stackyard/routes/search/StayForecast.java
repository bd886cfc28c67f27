package io.stackyard.routes.search;

/**
 * How long one more item of a SKU would keep a slot filled. Requests empty the warehouses in pickup
 * order, so the slot comes free only when the SKU's stock falls to what lies further down that
 * order. Below the SKU's usual trough, that takes months.
 */
final class StayForecast {
  // Fitted, like the constants of Rent. Spans are in days, and stock in days of demand.
  private static final double DEMAND_MEMORY = 12;
  private static final double BURST_MEMORY = 1;
  private static final double BURST_DAYS = 0.5;
  private static final double UNSEEN_DAYS = 7;
  private static final double TROUGH_RECOVERY = 1.1;
  private static final double TROUGH_SHARE = 0.55;
  private static final double TROUGH_MARGIN = 2.6;
  private static final double TROUGH_SPREAD = 2.7;
  private static final double DAYS_PER_DAY_BELOW_TROUGH = 14;
  private static final double REST_WEIGHT = 0.4;
  private static final double LONGEST = 365;

  private final Rate requests = new Rate(DEMAND_MEMORY);
  private final Rate production = new Rate(DEMAND_MEMORY);
  private final Rate burst = new Rate(BURST_MEMORY);
  private double lastProduced;
  private double troughStock;
  private double daysPerItem;
  private double stillToCome;
  private double trough;

  void requested(double now) {
    requests.count(now);
  }

  /** Notes an item that joins so many others of its SKU. */
  void produced(double now, double demandWatched, int others) {
    production.count(now);
    burst.count(now);
    // Until requests have been seen, production is the best guess at demand.
    double trust = demandWatched / (demandWatched + 1);
    double demand =
        (trust == 0 ? 0 : trust * requests.perDay(now, demandWatched))
            + (1 - trust) * production.perDay(now, now + UNSEEN_DAYS);
    daysPerItem = 1 / demand;
    troughStock = Math.min(others, troughStock + TROUGH_RECOVERY * demand * (now - lastProduced));
    lastProduced = now;
    stillToCome = BURST_DAYS * burst.perDay(now) * daysPerItem;
    trough = TROUGH_SHARE * troughStock * daysPerItem - TROUGH_MARGIN;
  }

  /** The days that requests need to take so many items. */
  double queueDays(int items) {
    return items * daysPerItem;
  }

  /**
   * The stay of the item just produced.
   *
   * @param ahead the items in its warehouse and in those searched before it
   * @param behind the items in warehouses searched after it
   */
  double days(int ahead, int behind, double restDays) {
    double below = trough - queueDays(behind);
    double smoothlyPositive =
        (below + Math.sqrt(below * below + TROUGH_SPREAD * TROUGH_SPREAD)) / 2;
    double days =
        queueDays(ahead + 1)
            + stillToCome
            + REST_WEIGHT * restDays
            + DAYS_PER_DAY_BELOW_TROUGH * smoothlyPositive;
    return Math.min(LONGEST, days);
  }
}
