package io.stackyard.rolls.model;

import java.math.BigDecimal;
import java.util.List;

/** The result of placing the arrivals, with E before and after. */
public record Stocking(
    String method,
    BigDecimal before,
    BigDecimal after,
    int unplaced,
    List<RollPlacement> placements)
    implements MoveList {
  /** The placements as moves from the conveyor. */
  @Override
  public List<RollMove> trips() {
    return placements.stream()
        .map(p -> new RollMove(p.roll(), RollMove.CONVEYOR, p.strip()))
        .toList();
  }
}
