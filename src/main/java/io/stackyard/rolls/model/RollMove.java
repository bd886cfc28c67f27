package io.stackyard.rolls.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One trip of a forklift with the front roll of a strip.
 *
 * @param from {@link #CONVEYOR} for a new roll
 * @param to null for a roll that ships, or a new one that finds no room
 * @param customer of the roll, in a retrieval
 * @param exit truck or train, for a roll that ships
 */
public record RollMove(
    String roll,
    String from,
    @Nullable String to,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String customer,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String exit) {
  public static final String CONVEYOR = "";

  public RollMove(String roll, String from, @Nullable String to) {
    this(roll, from, to, null, null);
  }

  public boolean ships() {
    return to == null && !arrives();
  }

  /** Whether both leave the same roll in the same place, wherever they fetch it. */
  public boolean endsLike(RollMove other) {
    return roll.equals(other.roll) && Objects.equals(to, other.to);
  }

  /** This move with the customer of its roll, and the exit if it ships. */
  public RollMove labelled(RollWarehouse warehouse) {
    Order order = warehouse.orderOf(warehouse.findRoll(roll));
    return new RollMove(roll, from, to, order.customer(), ships() ? order.exit() : null);
  }

  public boolean arrives() {
    return from.equals(CONVEYOR);
  }
}
