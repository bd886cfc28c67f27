package io.stackyard.stacks.paper;

import io.stackyard.stacks.model.Day;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Makes one product's pieces a sequence. Joining those that touch only adds room, so any order will
 * do, unless a pin or the reward needs every stack to receive a column. Then it searches for an
 * order in which no jump builds a top, and the preferred stacks follow each other.
 */
final class PieceOrder {
  private static final int MOST_STEPS = 50_000;

  /**
   * Pieces that are worth less, in any order, than the path form counts.
   *
   * @param loss empty where they have no valid order
   */
  record Shortfall(int product, List<Piece> pieces, OptionalLong loss) {}

  record Result(int[] sequence, Optional<Shortfall> shortfall) {}

  private final PieceRules k;
  private final Day day;
  private final List<Piece> pieces;
  private final List<Piece> order = new ArrayList<>();
  private int steps;

  private PieceOrder(PieceRules k, List<Piece> pieces) {
    this.k = k;
    this.pieces = pieces;
    day = k.day();
  }

  static Result of(PieceRules k, List<Piece> pieces) {
    return new PieceOrder(k, pieces).result();
  }

  private Result result() {
    List<Piece> joined = joined();
    // Under (11), the model has kept apart all pieces whose order matters.
    if (!k.wantsMoreStacks() || k.topLevel() || losesNothing(joined)) {
      return new Result(sequence(joined), Optional.empty());
    }
    for (int entries = fewestEntries(); entries <= preferred(pieces); entries++) {
      if (search(entries)) {
        long loss = (long) (entries - fewestEntries()) * k.reward();
        return new Result(
            sequence(order), loss == 0 ? Optional.empty() : shortfall(OptionalLong.of(loss)));
      }
    }
    return new Result(sequence(joined), shortfall(OptionalLong.empty()));
  }

  /** A search that was cut short proves nothing. */
  private Optional<Shortfall> shortfall(OptionalLong loss) {
    return steps > MOST_STEPS
        ? Optional.empty()
        : Optional.of(new Shortfall(k.product(), pieces, loss));
  }

  /** With all that touch made one. What must receive columns comes before what may be dropped. */
  private List<Piece> joined() {
    BitSet taken = new BitSet();
    pieces.forEach(piece -> piece.stacks().forEach(taken::set));
    int next =
        pieces.stream().filter(Piece::attached).mapToInt(Piece::first).findAny().orElse(Day.NONE);
    List<Piece> joined = new ArrayList<>();
    for (int[] stretch : day.layout().stretches(taken::get)) {
      List<Integer> stacks = Arrays.stream(stretch).boxed().toList();
      Piece whole = new Piece(stacks, stacks.contains(next));
      boolean turn =
          whole.attached() ? whole.first() != next : k.lastRoom(whole) < k.mostLastRoom(whole);
      joined.add(turn ? whole.reversed() : whole);
    }
    joined.sort(
        Comparator.comparing((Piece piece) -> !piece.attached())
            .thenComparing(s -> s.stacks().stream().allMatch(i -> day.pinnedTo(i) == Day.NONE))
            .thenComparing(piece -> !k.rewarded(piece.first()))
            .thenComparingInt(k::lastRoom));
    return joined;
  }

  private boolean losesNothing(List<Piece> inOrder) {
    long left = k.need();
    int entries = 0;
    int previous = k.open();
    for (int stack : sequence(inOrder)) {
      if (left <= 0) {
        return false;
      }
      left -= day.room(k.product(), previous, stack);
      entries += entry(previous, stack);
      previous = stack;
    }
    return entries == fewestEntries();
  }

  /** An arc into the preferred departments, which earns no reward. */
  private int entry(int previous, int stack) {
    return k.rewarded(stack) && !k.rewarded(previous) ? 1 : 0;
  }

  private int fewestEntries() {
    return !k.rewarded(k.open()) && preferred(pieces) > 0 ? 1 : 0;
  }

  private long preferred(List<Piece> some) {
    return some.stream().filter(piece -> k.rewarded(piece.first())).count();
  }

  /** Whether every stack receives a column depends on the last one alone, so it is chosen first. */
  private boolean search(int entries) {
    long room = pieces.stream().mapToLong(k::room).sum();
    for (Piece end : pieces) {
      List<Piece> others = new ArrayList<>(pieces);
      others.remove(end);
      for (Piece last : end.directions()) {
        if (room - k.lastRoom(last) < k.need() && extend(k.open(), others, last, entries)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean extend(int previous, List<Piece> left, Piece last, int entries) {
    boolean mustEnter =
        k.rewarded(last.first())
            ? !k.rewarded(previous) || preferred(left) < left.size()
            : !k.rewarded(previous) && preferred(left) > 0;
    if (++steps > MOST_STEPS || entries < (mustEnter ? 1 : 0)) {
      return false;
    }
    if (left.isEmpty()) {
      return follows(previous, last) && order.add(last);
    }
    for (Piece candidate : left) {
      List<Piece> others = new ArrayList<>(left);
      others.remove(candidate);
      for (Piece next : candidate.directions()) {
        if (follows(previous, next)) {
          order.add(next);
          if (extend(next.last(), others, last, entries - entry(previous, next.first()))) {
            return true;
          }
          order.remove(order.size() - 1);
        }
      }
    }
    return false;
  }

  private boolean follows(int previous, Piece next) {
    if (order.isEmpty() && pieces.stream().anyMatch(Piece::attached)) {
      return next.attached();
    }
    return !day.layout().contiguous(previous, next.first());
  }

  private static int[] sequence(List<Piece> inOrder) {
    return inOrder.stream().flatMap(s -> s.stacks().stream()).mapToInt(Integer::intValue).toArray();
  }
}
