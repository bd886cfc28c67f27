package io.stackyard.rolls.model;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The strips and the order book. Everything else names strips, orders and rolls by index. */
public final class RollWarehouse {
  private final List<Strip> strips;
  private final List<Order> orders;
  private final List<Roll> rolls;
  private final TermWeights weights;
  private final Map<String, Integer> stripsByName = new HashMap<>();
  private final Map<String, Integer> rollsByName = new HashMap<>();
  private final List<LocalDate> dates;
  private final int[] dayOfOrder;
  private final int[] orderOfRoll;
  private final int[] kgOfRoll;
  private final boolean[] smallRoll;

  public RollWarehouse(
      List<Strip> strips, List<Order> orders, List<Roll> rolls, TermWeights weights) {
    this.strips = List.copyOf(strips);
    this.orders = List.copyOf(orders);
    this.rolls = List.copyOf(rolls);
    this.weights = weights;
    dates = orders.stream().map(Order::shipDate).distinct().sorted().toList();
    dayOfOrder =
        orders.stream().mapToInt(o -> Collections.binarySearch(dates, o.shipDate())).toArray();
    orderOfRoll = rolls.stream().mapToInt(Roll::order).toArray();
    kgOfRoll = rolls.stream().mapToInt(Roll::kg).toArray();
    smallRoll = new boolean[rolls.size()];
    for (int roll = 0; roll < rolls.size(); roll++) {
      smallRoll[roll] = rolls.get(roll).small();
      rollsByName.put(rolls.get(roll).name(), roll);
    }
    for (int strip = 0; strip < strips.size(); strip++) {
      stripsByName.put(strips.get(strip).name(), strip);
    }
  }

  public List<Strip> strips() {
    return strips;
  }

  public List<Order> orders() {
    return orders;
  }

  public List<Roll> rolls() {
    return rolls;
  }

  public TermWeights weights() {
    return weights;
  }

  /** The shipping dates, earliest first. A day is an index into this list. */
  public List<LocalDate> dates() {
    return dates;
  }

  public int dayOfOrder(int order) {
    return dayOfOrder[order];
  }

  public int day(int roll) {
    return dayOfOrder[orderOfRoll[roll]];
  }

  public int order(int roll) {
    return orderOfRoll[roll];
  }

  public Order orderOf(int roll) {
    return orders.get(orderOfRoll[roll]);
  }

  public int kg(int roll) {
    return kgOfRoll[roll];
  }

  public boolean small(int roll) {
    return smallRoll[roll];
  }

  public String rollName(int roll) {
    return rolls.get(roll).name();
  }

  public String stripName(int strip) {
    return strips.get(strip).name();
  }

  /** The index of a roll, or -1. */
  public int findRoll(String name) {
    return rollsByName.getOrDefault(name, -1);
  }

  /** The index of a strip, or -1. */
  public int findStrip(String name) {
    return stripsByName.getOrDefault(name, -1);
  }
}
