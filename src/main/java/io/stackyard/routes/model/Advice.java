package io.stackyard.routes.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The warehouse for one new item, and why.
 *
 * @param offers of the warehouses that can take it, the cheapest first
 * @param barred the other warehouses
 */
public record Advice(
    String item,
    String warehouse,
    int effort,
    Cause cause,
    List<Offer> offers,
    List<Barred> barred) {

  /** What decided. */
  public enum Cause {
    REPAIR,
    REPAIR_CENTRE_FULL,
    NO_WAREHOUSE,
    LEAST_EFFORT,
    /** A warehouse with less effort is left to items that need it more. */
    KEEPS_ROOM
  }

  /** Why a warehouse cannot take the item. */
  public enum Bar {
    NOT_ITS_REPAIR_CENTRE,
    STORES_NOTHING,
    NOT_DRY,
    NOT_HOT,
    FULL
  }

  /** A warehouse that cannot take the item. */
  public record Barred(String warehouse, Bar bar) {}

  /** The warehouse that could take the item with the least effort. */
  public Optional<Offer> nearest() {
    return offers.stream().min(Comparator.comparingInt(Offer::effort));
  }
}
