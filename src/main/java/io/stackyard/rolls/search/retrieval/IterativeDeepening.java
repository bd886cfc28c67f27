package io.stackyard.rolls.search.retrieval;

/**
 * Branch and bound by iterative deepening, as in Jin and Tanaka's exact method. Each pass that
 * finds no plan as short as the bound raises the bound by one.
 */
final class IterativeDeepening {
  private static final int TABLE_SIZE = 1 << 20;

  /** Beyond this the recursion would outgrow the stack, and no pass would end anyway. */
  private static final int DEEPEST = 500;

  private final Bay bay;
  private final RetrievalIncumbent incumbent;
  private final LowerBound bound;
  private final OneMoveEach oneMoveEach;

  // States that were searched in full, and how many more relocations each is known to exceed.
  private final long[] refuted = new long[TABLE_SIZE];
  private final short[] exceeds = new short[TABLE_SIZE];
  private long triesLeft;

  IterativeDeepening(Bay bay, RetrievalIncumbent incumbent) {
    this.bay = bay;
    this.incumbent = incumbent;
    this.bound = new LowerBound(bay);
    this.oneMoveEach = new OneMoveEach(bay);
  }

  /** Goes on for so many relocations. What it has refuted is remembered for the next call. */
  void advance(long tries) {
    triesLeft = tries;
    while (incumbent.bound() <= DEEPEST && !incumbent.finished() && refute(incumbent.bound())) {
      incumbent.raiseBound();
    }
  }

  /** Whether it is now certain that so many more relocations cannot clear the bay. */
  private boolean refute(int allowed) {
    if (bay.cleared()) {
      incumbent.offer(bay);
      return false;
    }
    if (bound.remaining() > allowed || (bay.blocking() == allowed && oneMoveEach.isRuledOut())) {
      return true;
    }
    long stateHash = bay.stateHash();
    int slot = (int) stateHash & (TABLE_SIZE - 1);
    if (refuted[slot] == stateHash && exceeds[slot] >= allowed) {
      return true;
    }
    incumbent.count();
    if (incumbent.finished() || !refuteEachMove(allowed)) {
      return false;
    }
    refuted[slot] = stateHash;
    exceeds[slot] = (short) allowed;
    return true;
  }

  /** Moves that free a blocking roll come first, and those that make one block come last. */
  private boolean refuteEachMove(int allowed) {
    for (int change = -1; change <= 1 && bay.blocking() + change < allowed; change++) {
      for (int from = 0; from < bay.strips(); from++) {
        if (!refuteMovesFrom(from, change, allowed)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Tries the moves that change the number of blocking rolls by so much. */
  private boolean refuteMovesFrom(int from, int change, int allowed) {
    int mark = bay.mark();
    int freed = bay.frontBlocks(from) ? 1 : 0;
    for (int to = 0; to < bay.strips(); to++) {
      int blocks = bay.frontDue(from) > bay.earliest(to) ? 1 : 0;
      if (blocks - freed == change && bay.canMove(from, to)) {
        bay.relocate(from, to);
        boolean hopeless = --triesLeft > 0 && refute(allowed - 1);
        bay.undoTo(mark);
        if (!hopeless) {
          return false;
        }
      }
    }
    return true;
  }
}
