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

  // States that were searched in full, and how many more relocations each is known to exceed.
  private final long[] refuted = new long[TABLE_SIZE];
  private final short[] exceeds = new short[TABLE_SIZE];
  private long triesLeft;

  IterativeDeepening(Bay bay, RetrievalIncumbent incumbent) {
    this.bay = bay;
    this.incumbent = incumbent;
    this.bound = new LowerBound(bay);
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
    if (bay.blocking() > allowed || bound.remaining() > allowed) {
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

  private boolean refuteEachMove(int allowed) {
    int mark = bay.mark();
    for (int from = 0; from < bay.strips(); from++) {
      for (int to = 0; to < bay.strips(); to++) {
        if (bay.canMove(from, to)) {
          bay.relocate(from, to);
          boolean hopeless = --triesLeft > 0 && refute(allowed - 1);
          bay.undoTo(mark);
          if (!hopeless) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
