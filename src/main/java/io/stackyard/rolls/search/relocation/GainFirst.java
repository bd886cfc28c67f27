package io.stackyard.rolls.search.relocation;

import io.stackyard.rolls.search.IntList;
import io.stackyard.rolls.search.MoveSequence;
import io.stackyard.rolls.search.Yard;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reorders moves so that a worker who is called away has gained the most. Moves that share a strip
 * keep their order, so the final stock stays the same. After Sidney's rule for jobs with
 * precedence, the next moves are the group with the best gain per move, counting those that must go
 * before.
 */
final class GainFirst {
  private static final int LARGEST_GROUP = 120;
  private static final int NONE = -1;

  /** A move, with the earlier ones on its two strips. */
  private record Job(int from, int to, long gain, int afterOnFrom, int afterOnTo) {}

  /** The best group that ends with a move on the strip. */
  private record Group(int strip, int[] jobs, double gainPerMove) {}

  private final List<Job> jobs = new ArrayList<>();
  private final List<Deque<Integer>> waitingOn;
  private final BitSet done = new BitSet();
  private final BitSet inGroup = new BitSet();
  private final PriorityQueue<Group> groups =
      new PriorityQueue<>(
          Comparator.comparingDouble(Group::gainPerMove).reversed().thenComparingInt(Group::strip));

  private GainFirst(Yard yard, MoveSequence moves) {
    waitingOn = Stream.<Deque<Integer>>generate(ArrayDeque::new).limit(yard.strips()).toList();
    moves.play(
        (from, to) -> {
          long before = yard.rating();
          yard.move(from, to);
          jobs.add(new Job(from, to, before - yard.rating(), lastOn(from), lastOn(to)));
          waitingOn.get(from).add(jobs.size() - 1);
          waitingOn.get(to).add(jobs.size() - 1);
        });
    moves.rewind(yard::move);
  }

  static MoveSequence reorder(Yard yard, MoveSequence moves) {
    return new GainFirst(yard, moves).schedule();
  }

  private int lastOn(int strip) {
    return waitingOn.get(strip).isEmpty() ? NONE : waitingOn.get(strip).getLast();
  }

  private MoveSequence schedule() {
    IntStream.range(0, waitingOn.size()).forEach(this::offer);
    MoveSequence trail = MoveSequence.START;
    while (!groups.isEmpty()) {
      Group group = groups.remove();
      if (IntStream.of(group.jobs()).anyMatch(done::get)) {
        offer(group.strip());
        continue;
      }
      Set<Integer> strips = new TreeSet<>();
      for (int index : group.jobs()) {
        Job job = jobs.get(index);
        done.set(index);
        trail = trail.then(job.from(), job.to());
        for (int strip : List.of(job.from(), job.to())) {
          waitingOn.get(strip).removeFirst();
          strips.add(strip);
        }
      }
      groups.removeIf(stale -> strips.contains(stale.strip()));
      strips.forEach(this::offer);
    }
    return trail;
  }

  private void offer(int strip) {
    IntList members = new IntList();
    inGroup.clear();
    long gain = 0;
    int counted = 0;
    int bestSize = 0;
    double best = Double.NEGATIVE_INFINITY;
    for (int last : waitingOn.get(strip)) {
      include(last, members);
      for (; counted < members.size() && counted <= LARGEST_GROUP; counted++) {
        Job job = jobs.get(members.get(counted));
        gain += job.gain();
        include(job.afterOnFrom(), members);
        include(job.afterOnTo(), members);
      }
      if (counted > LARGEST_GROUP) {
        break;
      }
      if ((double) gain / counted > best) {
        best = (double) gain / counted;
        bestSize = counted;
      }
    }
    if (bestSize > 0) {
      int[] chosen = IntStream.range(0, bestSize).map(members::get).sorted().toArray();
      groups.add(new Group(strip, chosen, best));
    }
  }

  private void include(int job, IntList members) {
    if (job != NONE && !done.get(job) && !inGroup.get(job)) {
      inGroup.set(job);
      members.add(job);
    }
  }
}
