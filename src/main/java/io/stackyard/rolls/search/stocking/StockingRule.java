package io.stackyard.rolls.search.stocking;

/** Scores the strips for one roll. A rule is never shown the arrivals that follow. */
interface StockingRule {
  /** Called before the strips are scored for a roll, which is lifted. */
  default void prepare(int roll) {}

  /** Lower is better. The strip has room for the roll. */
  double score(int strip, int roll);

  /** Called once a new roll has its strip. */
  default void stocked(int roll) {}
}
