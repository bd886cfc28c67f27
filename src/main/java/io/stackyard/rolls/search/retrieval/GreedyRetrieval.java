package io.stackyard.rolls.search.retrieval;

/**
 * The greedy rule that finishes any state, after the heuristic of Jin, Zhu and Lim. It uncovers the
 * nearest roll that may ship. A roll in the way goes where it blocks nothing and wastes the fewest
 * days, after other blocking rolls that fit in between. Failing that, a strip is cleared for it.
 */
final class GreedyRetrieval {
  static final int NONE = -1;

  private final Bay bay;

  GreedyRetrieval(Bay bay) {
    this.bay = bay;
  }

  /** Says whether it shipped everything. It gives up once it cannot stay within the limit. */
  boolean finish(int limit) {
    while (!bay.cleared()) {
      int target = target();
      int today = bay.today();
      int bare = bay.height(target) - bay.cover(target);
      while (bay.today() == today && bay.height(target) > bare) {
        if (bay.relocations() + bay.blocking() > limit || !step(target)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The strip in which a roll that may ship has the fewest in front. */
  int target() {
    int target = NONE;
    int least = Integer.MAX_VALUE;
    for (int strip = 0; strip < bay.strips(); strip++) {
      if (bay.earliest(strip) == bay.today() && bay.cover(strip) < least) {
        least = bay.cover(strip);
        target = strip;
      }
    }
    return target;
  }

  private boolean step(int target) {
    int to = tightest(target, target);
    if (to != NONE) {
      int filler = filler(to, target, bay.frontDue(target), bay.frontKg(target));
      bay.relocate(filler == NONE ? target : filler, to);
      return true;
    }
    if (clearAStripFor(target)) {
      return true;
    }
    to = leastHarmful(target);
    if (to != NONE) {
      bay.relocate(target, to);
    }
    return to != NONE;
  }

  /** The strip with the earliest date on which a front roll would block nothing. */
  int tightest(int from, int barred) {
    int due = bay.frontDue(from);
    int kg = bay.frontKg(from);
    int best = NONE;
    int least = Integer.MAX_VALUE;
    for (int to = 0; to < bay.strips(); to++) {
      int earliest = bay.earliest(to);
      if (earliest >= due
          && earliest < least
          && bay.freeKg(to) >= kg
          && to != from
          && to != barred) {
        least = earliest;
        best = to;
      }
    }
    return best;
  }

  /** The strip with the latest blocking front roll that fits behind a roll about to arrive. */
  private int filler(int to, int target, int due, int kg) {
    int room = bay.freeKg(to) - kg;
    int best = NONE;
    int latest = due;
    for (int from = 0; from < bay.strips() && room > 0; from++) {
      int front = bay.frontDue(from);
      if (front > latest
          && front <= bay.earliest(to)
          && bay.frontBlocks(from)
          && from != target
          && bay.frontKg(from) <= room) {
        latest = front;
        best = from;
      }
    }
    return best;
  }

  /** Moves a front roll to where it blocks nothing, if its strip then suits the target's roll. */
  private boolean clearAStripFor(int target) {
    int due = bay.frontDue(target);
    int best = NONE;
    int bestTo = NONE;
    for (int strip = 0; strip < bay.strips(); strip++) {
      if (strip != target
          && bay.height(strip) > 0
          && bay.earliestBelow(strip, bay.height(strip) - 1) >= due
          && bay.freeKg(strip) + bay.frontKg(strip) >= bay.frontKg(target)
          && (best == NONE || bay.frontDue(strip) > bay.frontDue(best))) {
        int to = tightest(strip, target);
        if (to != NONE) {
          best = strip;
          bestTo = to;
        }
      }
    }
    if (best != NONE) {
      int filler = filler(bestTo, target, bay.frontDue(best), bay.frontKg(best));
      bay.relocate(filler == NONE ? best : filler, bestTo);
    }
    return best != NONE;
  }

  /** The strip that is dug last, unless its last place is better kept for an earlier roll. */
  private int leastHarmful(int target) {
    int kg = bay.frontKg(target);
    int best = NONE;
    int second = NONE;
    for (int to = 0; to < bay.strips(); to++) {
      if (to == target || bay.freeKg(to) < kg) {
        continue;
      }
      if (best == NONE || bay.earliest(to) > bay.earliest(best)) {
        second = best;
        best = to;
      } else if (second == NONE || bay.earliest(to) > bay.earliest(second)) {
        second = to;
      }
    }
    boolean lastPlace = second != NONE && bay.freeKg(best) < 2 * kg;
    return lastPlace && earlierRollFollows(target) ? second : best;
  }

  private boolean earlierRollFollows(int target) {
    for (int position = bay.height(target) - 2;
        bay.due(target, position) > bay.today();
        position--) {
      if (bay.due(target, position) < bay.frontDue(target)) {
        return true;
      }
    }
    return false;
  }
}
