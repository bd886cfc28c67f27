package io.stackyard.rolls.model;

import java.util.List;

/** A plan that a driver works through from the top. */
public interface MoveList {
  /** The method of a result that mends a plan in force. */
  String REPAIR = "repair";

  String method();

  List<RollMove> trips();
}
