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
  /** From ratings in hundredths. */
  public static Stocking of(
      String method, long before, long after, List<RollPlacement> placements) {
    int unplaced = (int) placements.stream().filter(placement -> placement.strip() == null).count();
    return new Stocking(
        method, TermWeights.points(before), TermWeights.points(after), unplaced, placements);
  }

  /** The placements as moves from the conveyor. */
  @Override
  public List<RollMove> trips() {
    return placements.stream()
        .map(p -> new RollMove(p.roll(), RollMove.CONVEYOR, p.strip()))
        .toList();
  }
}
