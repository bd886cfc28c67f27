package io.stackyard.rolls.model;

import java.util.List;

/** A plan that a driver works through from the top. */
public interface MoveList {
  List<RollMove> trips();
}
