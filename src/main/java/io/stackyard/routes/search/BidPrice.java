package io.stackyard.routes.search;

/** The price of a slot in one warehouse, in usual moves. It stands for the detours of others. */
final class BidPrice {
  // Fitted by an evolution strategy, on other seeds than those of the published figures.
  private static final double SURGE = 0.075;
  private static final double SURGE_STEEPNESS = 25;
  private static final double SURGE_DAYS = 18;
  private static final double TREND_WEIGHT = 0.4;
  private static final double TREND_MEMORY = 1;
  private static final double BASE = 0.03;
  private static final double BASE_STEEPNESS = 9.6;
  private static final double BASE_MEMORY = 8.6;
  private static final double FLOOR = 0.001;
  private static final double RESERVE_DAYS = 9;
  private static final double RESERVE_PRICE = 2;
  private static final double REPAIR_MEMORY = 20;
  private static final double STEEPEST = 3;
  private static final double AN_HOUR = 1.0 / 24;
  private static final double NOTICEABLE_FILL = 0.005;

  private final int capacity;
  private final Rate repairs = new Rate(REPAIR_MEMORY);
  private double pricedAt = Double.NEGATIVE_INFINITY;
  private int pricedHeld;
  private double recentFill;
  private double crowding;
  private double base;
  private double surge;
  private double reserve;

  BidPrice(int capacity) {
    this.capacity = Math.max(1, capacity);
  }

  void repairArrived(double now) {
    repairs.count(now);
  }

  void update(double now, int held) {
    double passed = now - pricedAt;
    if (passed < AN_HOUR && Math.abs(held - pricedHeld) <= NOTICEABLE_FILL * capacity) {
      return;
    }
    pricedAt = now;
    pricedHeld = held;
    double fill = Math.min(1, (double) held / capacity);
    recentFill += (fill - recentFill) * Math.min(1, passed / TREND_MEMORY);
    crowding +=
        (Math.exp(BASE_STEEPNESS * (fill - 1)) - crowding) * Math.min(1, passed / BASE_MEMORY);
    double heading = fill + TREND_WEIGHT * (fill - recentFill);
    surge = SURGE * Math.exp(Math.min(STEEPEST, SURGE_STEEPNESS * (heading - 1)));
    base = BASE * crowding + FLOOR * fill;
    reserve = RESERVE_DAYS * repairs.perDay(now);
  }

  /** The rent from now on. The base is charged on every day, and the surge fades. */
  double over(double days) {
    return days * (base + surge * SURGE_DAYS / (days + SURGE_DAYS));
  }

  /** The charge for one of the last slots of a repair centre, whose items have no other place. */
  double forReserve(int held) {
    int left = capacity - held - 1;
    return left < reserve ? RESERVE_PRICE * (1 - left / reserve) : 0;
  }
}
