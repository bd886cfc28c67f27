package io.stackyard.stacks.search;

import io.stackyard.solver.Budget;
import io.stackyard.stacks.model.Day;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Descends by moves that keep the shape of each piece, and so mostly the score: two pieces change
 * places, or one moves to the end of a free remnant, turns round, or comes last in its sequence.
 */
final class Exchange {
  private final Instance instance;
  private final Day day;
  private final TieBreak prices;
  private final Solution solution;

  /** A run of contiguous stacks, by its place in a product's sequence. */
  private record Piece(int product, int from, int length) {}

  Exchange(Instance instance, TieBreak prices, Solution solution) {
    this.instance = instance;
    this.day = instance.day;
    this.prices = prices;
    this.solution = solution;
  }

  void descend(Budget budget) {
    for (boolean better = true; better && !budget.spent(); ) {
      better = false;
      // A move may join two pieces. What is then tried is still a part of a sequence, and is
      // checked.
      List<Piece> pieces = pieces();
      for (int i = 0; i < pieces.size() && !budget.spent(); i++) {
        Piece piece = pieces.get(i);
        better |= relocate(piece);
        for (Piece other : pieces.subList(i + 1, pieces.size())) {
          better |= other.length == piece.length && swap(piece, other);
        }
        better |= reorder(piece);
      }
    }
  }

  private List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    for (int product = 0; product < instance.products(); product++) {
      int[] stacks = solution.stacks(product);
      for (int from = 0, end = 1; end <= stacks.length; end++) {
        if (end == stacks.length
            || !instance.contiguous(stacks[end - 1], instance.cellOf[stacks[end]])) {
          pieces.add(new Piece(product, from, end - from));
          from = end;
        }
      }
    }
    return pieces;
  }

  private boolean relocate(Piece piece) {
    boolean better = false;
    int[] window = new int[piece.length];
    for (int cell = 0; cell + piece.length <= instance.cells; cell++) {
      if (isWindow(cell, piece.length)
          && isCheaper(piece, instance.stack[cell], instance.stack[cell + piece.length - 1])) {
        System.arraycopy(instance.stack, cell, window, 0, piece.length);
        better |=
            tries(piece.product, with(piece, window, false))
                || (piece.length > 1 && tries(piece.product, with(piece, window, true)));
      }
    }
    return better;
  }

  /** Free cells at either end of a remnant, where they spoil the fewest tops. */
  private boolean isWindow(int cell, int length) {
    for (int each = cell; each < cell + length; each++) {
      if (!solution.isFree(each) || instance.stretchOf[each] != instance.stretchOf[cell]) {
        return false;
      }
    }
    return !solution.isFree(cell - 1)
        || instance.topBefore[cell] == 0
        || !solution.isFree(cell + length)
        || instance.topBefore[cell + length] == 0;
  }

  /** A quick test, which spares most moves the full valuation. */
  private boolean isCheaper(Piece piece, int first, int last) {
    int[] own = solution.stacks(piece.product);
    return Math.min(rough(piece.product, first), rough(piece.product, last))
        <= Math.max(
            rough(piece.product, own[piece.from]),
            rough(piece.product, own[piece.from + piece.length - 1]));
  }

  private long rough(int product, int stack) {
    return prices.price(product, stack) + prices.perColumn(product, stack);
  }

  private boolean swap(Piece one, Piece other) {
    int[] mine = stacks(one);
    int[] theirs = stacks(other);
    if (one.product == other.product) {
      int[] both = with(one, theirs, false);
      System.arraycopy(mine, 0, both, other.from, mine.length);
      return tries(one.product, both);
    } else if (!mayGain(one, mine, other, theirs)) {
      return false;
    }
    for (int turned = 0; turned < (mine.length > 1 ? 4 : 1); turned++) {
      if (tries(
          one.product,
          with(one, theirs, turned % 2 == 1),
          other.product,
          with(other, mine, turned >= 2))) {
        return true;
      }
    }
    return false;
  }

  /** Full stacks of one size are judged by their prices. A last one may be nearly empty. */
  private boolean mayGain(Piece one, int[] mine, Piece other, int[] theirs) {
    return mine.length > 1
        || isLast(one)
        || isLast(other)
        || instance.capacity[instance.cellOf[mine[0]]]
            != instance.capacity[instance.cellOf[theirs[0]]]
        || rough(one.product, theirs[0]) + rough(other.product, mine[0])
            <= rough(one.product, mine[0]) + rough(other.product, theirs[0]);
  }

  private boolean isLast(Piece piece) {
    return piece.from + piece.length == solution.stacks(piece.product).length;
  }

  /** The first stack of a piece has no top, and the last of a sequence is seldom full. */
  private boolean reorder(Piece piece) {
    if (piece.length > 1 && tries(piece.product, with(piece, stacks(piece), true))) {
      return true;
    }
    int[] last = solution.stacks(piece.product).clone();
    System.arraycopy(
        last, piece.from + piece.length, last, piece.from, last.length - piece.from - piece.length);
    System.arraycopy(stacks(piece), 0, last, last.length - piece.length, piece.length);
    return !isLast(piece) && tries(piece.product, last);
  }

  private int[] stacks(Piece piece) {
    return Arrays.copyOfRange(
        solution.stacks(piece.product), piece.from, piece.from + piece.length);
  }

  /** The piece's sequence with other stacks in its place. */
  private int[] with(Piece piece, int[] others, boolean turned) {
    int[] sequence = solution.stacks(piece.product).clone();
    for (int i = 0; i < piece.length; i++) {
      sequence[piece.from + i] = others[turned ? piece.length - 1 - i : i];
    }
    return sequence;
  }

  private boolean tries(int product, int[] sequence) {
    return tries(product, sequence, Day.NONE, sequence);
  }

  /** Keeps the new sequences if they are valid and better. The second product may be none. */
  private boolean tries(int product, int[] sequence, int second, int[] seconds) {
    if (!isValid(product, sequence) || (second != Day.NONE && !isValid(second, seconds))) {
      return false;
    }
    Value old = solution.value();
    int[] was = solution.stacks(product);
    int[] secondWas = second == Day.NONE ? was : solution.stacks(second);
    replace(product, sequence, second, seconds);
    Value fresh = solution.value();
    boolean better = fresh.betterThan(old);
    if (!better) {
      replace(product, was, second, secondWas);
    }
    return better;
  }

  private void replace(int product, int[] sequence, int second, int[] seconds) {
    solution.remove(product);
    if (second != Day.NONE) {
      solution.remove(second);
      solution.place(second, seconds);
    }
    solution.place(product, sequence);
  }

  /** Every stack may follow the one before and receives a column, and no pin is lost. */
  private boolean isValid(int product, int[] sequence) {
    int left = day.need(product);
    int pins = instance.pins(product).length;
    int previous = day.start(product);
    for (int stack : sequence) {
      int cell = instance.cellOf[stack];
      if (left <= 0
          || !instance.mayTake(product, cell)
          || !day.successors().allow(previous, stack)) {
        return false;
      }
      left -= instance.takes(product, previous, cell);
      pins -= instance.pinnedTo[cell] == product ? 1 : 0;
      previous = stack;
    }
    return pins == 0;
  }
}
