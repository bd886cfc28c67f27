package io.stackyard.rolls.search.retrieval;

/**
 * A test that a bay needs more relocations than it has blocking rolls, after the bound of Tanaka
 * and Mizuno. If one move for each is enough, no other roll ever moves. So when a due roll ships,
 * the later rolls in front of it have gone, in their order, to strips that still hold all their own
 * later rolls, and block nothing there. Best fit finds such strips if there are any.
 */
final class OneMoveEach {
  /** The test takes quadratic time, and among more strips there is nearly always a place. */
  private static final int MOST_STRIPS = 32;

  private final Bay bay;

  /** By strip, the latest day of a roll that would block nothing there. */
  private final int[] welcome;

  OneMoveEach(Bay bay) {
    this.bay = bay;
    welcome = new int[bay.strips()];
  }

  boolean isRuledOut() {
    for (int strip = 0; strip < bay.strips() && bay.strips() <= MOST_STRIPS; strip++) {
      for (int position = bay.height(strip) - 2; position >= 0; position--) {
        int due = bay.due(strip, position);
        if (due <= bay.earliestBelow(strip, position)
            && bay.due(strip, position + 1) > due
            && !canUncover(strip, position)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean canUncover(int strip, int position) {
    int day = bay.due(strip, position);
    for (int other = 0; other < welcome.length; other++) {
      int height = bay.height(other);
      while (bay.earliestBelow(other, height) <= day) {
        height--;
      }
      welcome[other] = bay.earliestBelow(other, height);
    }
    welcome[strip] = day;
    for (int above = bay.height(strip) - 1; above > position; above--) {
      if (bay.due(strip, above) > day && !place(bay.due(strip, above))) {
        return false;
      }
    }
    return true;
  }

  private boolean place(int due) {
    int best = -1;
    for (int strip = 0; strip < welcome.length; strip++) {
      if (welcome[strip] >= due && (best < 0 || welcome[strip] < welcome[best])) {
        best = strip;
      }
    }
    if (best >= 0) {
      welcome[best] = due;
    }
    return best >= 0;
  }
}
