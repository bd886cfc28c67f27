package io.stackyard.rolls.search.retrieval;

import io.stackyard.rolls.search.MoveSequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Beam search over relocations, as Bacci, Mattia and Ventura use it for the restricted problem. A
 * state is judged by the length of the plan with which {@link GreedyRetrieval} finishes it.
 */
final class RetrievalBeam {
  private static final int MOST_SOURCES = 12;
  private static final int TARGET_CHOICES = 4;
  private static final int OTHER_CHOICES = 2;

  /** A state whose finish is this much longer than the best plan is not worth telling apart. */
  private static final int SLACK = 12;

  /** Finishes within so many relocations of the shortest one are searched for shortcuts. */
  private static final int NEARLY_BEST = 3;

  /** Such a search costs about as much as so many finishes, and gets no more work than they. */
  private static final int SHORTCUT_COST = 30;

  private record State(MoveSequence path, double promise) {}

  private final Bay bay;
  private final RetrievalIncumbent incumbent;
  private final GreedyRetrieval greedy;
  private final LowerBound bound;
  private final SplittableRandom random;
  private final long[] ranked;
  private final Set<Long> seen = new HashSet<>();
  private final List<State> next = new ArrayList<>();
  private final RollRerouting rerouting;
  private final Set<Integer> finishesSeen = new HashSet<>();
  private final int root;
  private int shortestFinish;
  private long credit;

  RetrievalBeam(Bay bay, RetrievalIncumbent incumbent, long seed) {
    this.bay = bay;
    this.incumbent = incumbent;
    greedy = new GreedyRetrieval(bay);
    bound = new LowerBound(bay);
    random = new SplittableRandom(seed);
    ranked = new long[bay.strips()];
    root = bay.mark();
    rerouting = new RollRerouting(bay);
    shortestFinish = incumbent.relocations();
  }

  void sweep(int width) {
    finishesSeen.clear();
    List<State> level = List.of(new State(MoveSequence.START, 0));
    while (!level.isEmpty()) {
      seen.clear();
      next.clear();
      for (int i = 0; i < level.size() && !incumbent.finished(); i++) {
        level.get(i).path().play(bay::relocate);
        expand(level.get(i).path());
        bay.undoTo(root);
      }
      level =
          next.stream().sorted(Comparator.comparingDouble(State::promise)).limit(width).toList();
      incumbent.report();
    }
  }

  private void expand(MoveSequence path) {
    int target = greedy.target();
    branch(path, target, TARGET_CHOICES, TARGET_CHOICES);
    int first = random.nextInt(bay.strips());
    int sources = 0;
    for (int i = 0; i < bay.strips() && sources < MOST_SOURCES; i++) {
      int from = (first + i) % bay.strips();
      if (from != target && bay.height(from) > 0 && isWorthMoving(from)) {
        sources++;
        branch(path, from, OTHER_CHOICES, 1);
      }
    }
  }

  /** In a large bay, only strips that hold something due. In a small one, room matters too. */
  private boolean isWorthMoving(int from) {
    return bay.strips() <= MOST_SOURCES || bay.earliest(from) < bay.never();
  }

  /**
   * Tries the tightest strips where the front roll blocks nothing, and the latest where it does.
   */
  private void branch(MoveSequence path, int from, int harmless, int harmful) {
    int due = bay.frontDue(from);
    int count = 0;
    for (int to = 0; to < bay.strips(); to++) {
      if (bay.canMove(from, to)) {
        int earliest = bay.earliest(to);
        long rank = earliest >= due ? earliest - due : 2L * bay.never() - earliest + 1;
        ranked[count++] = rank << Integer.SIZE | to;
      }
    }
    Arrays.sort(ranked, 0, count);
    int harmlessLeft = harmless;
    int harmfulLeft = harmful;
    for (int i = 0; i < count; i++) {
      int to = (int) ranked[i];
      if ((bay.earliest(to) >= due ? harmlessLeft-- : harmfulLeft--) > 0) {
        judge(path, from, to);
      }
    }
  }

  private void judge(MoveSequence path, int from, int to) {
    if (incumbent.finished()) {
      return;
    }
    int mark = bay.mark();
    bay.relocate(from, to);
    int least = bay.relocations() + bound.remaining();
    if (least < incumbent.relocations() && seen.add(bay.stateHash())) {
      incumbent.count();
      boolean open = !bay.cleared();
      credit++;
      int length = shortestFinish + SLACK;
      if (greedy.finish(length)) {
        length = bay.relocations();
        incumbent.offer(bay);
        if (isWorthShortening()) {
          rerouting.shorten(incumbent::finished);
          incumbent.offer(bay);
          bay.undoTo(root);
          path.play(bay::relocate);
        }
      }
      if (open) {
        next.add(new State(path.then(from, to), length + random.nextDouble()));
      }
    }
    bay.undoTo(mark);
  }

  private boolean isWorthShortening() {
    boolean record = bay.relocations() < shortestFinish;
    shortestFinish = Math.min(shortestFinish, bay.relocations());
    if ((record || (credit > 0 && bay.relocations() <= shortestFinish + NEARLY_BEST))
        && finishesSeen.add(Arrays.hashCode(bay.steps()))) {
      credit -= SHORTCUT_COST;
      return true;
    }
    return false;
  }
}
