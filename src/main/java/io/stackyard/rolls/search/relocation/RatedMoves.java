package io.stackyard.rolls.search.relocation;

import io.stackyard.rolls.search.MoveSequence;

/** Moves from a yard's stock, and the rating that they end at. */
record RatedMoves(MoveSequence moves, long rating) {
  /** The one with the lower rating, or else with fewer moves. */
  RatedMoves orBetter(RatedMoves other) {
    boolean better =
        other.rating < rating || (other.rating == rating && other.moves.length() < moves.length());
    return better ? other : this;
  }
}
