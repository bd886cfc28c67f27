package io.stackyard.routes.model;

/**
 * What it would cost to keep an item in one warehouse.
 *
 * @param stayDays how long it is expected to keep a slot filled
 * @param rent for that stay, in units of effort
 */
public record Offer(String warehouse, int effort, double stayDays, double rent) {
  public double cost() {
    return effort + rent;
  }
}
