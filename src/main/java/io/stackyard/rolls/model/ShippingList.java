package io.stackyard.rolls.model;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * The rolls that a retrieval ships: those in stock that are due by a date.
 *
 * @param orders only these, or all if it is empty
 * @param staying rolls that are left out, as when a driver has skipped them
 */
public record ShippingList(LocalDate until, List<String> orders, List<String> staying) {
  public static ShippingList dueBy(LocalDate until) {
    return new ShippingList(until, List.of(), List.of());
  }

  public ShippingList leaving(List<String> rolls) {
    return new ShippingList(until, orders, rolls);
  }

  public BitSet rollsIn(RollStock stock) {
    RollWarehouse warehouse = stock.warehouse();
    Set<String> chosen = Set.copyOf(orders);
    Set<String> left = Set.copyOf(staying);
    BitSet rolls = new BitSet();
    stock.strips().stream()
        .flatMap(List::stream)
        .filter(roll -> !warehouse.orderOf(roll).shipDate().isAfter(until))
        .filter(roll -> chosen.isEmpty() || chosen.contains(warehouse.orderOf(roll).name()))
        .filter(roll -> !left.contains(warehouse.rollName(roll)))
        .forEach(rolls::set);
    return rolls;
  }
}
