package io.stackyard.rolls.model;

import io.stackyard.solver.Status;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;

/**
 * The steps that ship the rolls of a {@link ShippingList}.
 *
 * @param staying due rolls that a repair leaves in stock
 * @param lowerBound no plan has fewer relocations
 */
public record Retrieval(
    String method,
    Status status,
    LocalDate until,
    List<String> orders,
    List<String> staying,
    int relocations,
    int lowerBound,
    int shipped,
    List<RollMove> steps)
    implements MoveList {

  /** A result of release 1.0.0 has neither list. */
  public Retrieval {
    orders = Objects.requireNonNullElse(orders, List.of());
    staying = Objects.requireNonNullElse(staying, List.of());
  }

  public static Retrieval of(
      String method,
      RollWarehouse warehouse,
      ShippingList list,
      List<RollMove> steps,
      int lowerBound) {
    int shipped = (int) steps.stream().filter(RollMove::ships).count();
    int relocations = steps.size() - shipped;
    return new Retrieval(
        method,
        relocations == lowerBound ? Status.OPTIMAL : Status.FEASIBLE,
        list.until(),
        list.orders(),
        list.staying(),
        relocations,
        lowerBound,
        shipped,
        steps.stream().map(step -> step.labelled(warehouse)).toList());
  }

  public ShippingList shippingList() {
    return new ShippingList(until, orders, staying);
  }

  @Override
  public List<RollMove> trips() {
    return steps;
  }
}
