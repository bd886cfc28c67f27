package io.stackyard.rolls;

import java.util.List;

/** A plan that a driver works through from the top. */
public interface MoveList {
  List<Move> trips();
}
