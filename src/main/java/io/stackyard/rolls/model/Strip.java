package io.stackyard.rolls.model;

/**
 * A row of floor that opens to one aisle, so that only its front roll can be lifted.
 *
 * @param small whether it is meant for short rolls
 * @param truck how well it suits the truck exit, from 0 to 100
 * @param train how well it suits the train exit, from 0 to 100
 */
public record Strip(
    String name, String aisle, int capacityKg, boolean small, int truck, int train) {
  /** What a roll of this order adds to the term {@code ship} here, in hundredths. */
  public int detour(Order order) {
    return 100 - (order.byTruck() ? truck : train);
  }
}
