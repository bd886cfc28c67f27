package io.stackyard.rolls.model;

import io.stackyard.solver.Status;
import java.math.BigDecimal;
import java.util.List;

/**
 * The moves for an idle hour, with E before and after.
 *
 * @param curve E after each move
 */
public record Relocation(
    String method,
    Status status,
    BigDecimal before,
    BigDecimal after,
    List<RollMove> moves,
    List<BigDecimal> curve)
    implements MoveList {

  @Override
  public List<RollMove> trips() {
    return moves;
  }
}
