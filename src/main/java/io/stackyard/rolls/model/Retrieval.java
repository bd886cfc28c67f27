package io.stackyard.rolls.model;

import io.stackyard.solver.Status;
import java.time.LocalDate;
import java.util.List;

/**
 * The steps that ship every roll due by a date.
 *
 * @param lowerBound no plan has fewer relocations
 */
public record Retrieval(
    String method,
    Status status,
    LocalDate until,
    int relocations,
    int lowerBound,
    int shipped,
    List<RollMove> steps)
    implements MoveList {

  @Override
  public List<RollMove> trips() {
    return steps;
  }
}
