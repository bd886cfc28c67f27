package io.stackyard.stacks.search;

import io.stackyard.stacks.model.Day;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds one product its cheapest stacks among those that a solution leaves free. A piece, which is
 * an interval of free cells, costs its capacity, its δ and the tops that it spoils.
 */
final class Insertion {
  /** A longer piece is on offer only at an end of its remnant, where it spoils one top less. */
  private static final int LONGEST_INNER_PIECE = 12;

  private static final double JUMP_WEIGHT = 1e-6;

  private final Instance instance;
  private final TieBreak tieBreak;
  private final SplittableRandom random;
  private final Cover cover = new Cover();

  /** The first cell after each piece on offer. Its tag is its first cell. */
  private int[] endOf = new int[64];

  private final double[] priceUpTo;
  private int product;
  private Instance.Fit fit;
  private int need;
  private int anchor;
  private int anchorTop;
  private double noise;

  Insertion(Instance instance, TieBreak tieBreak, SplittableRandom random) {
    this.instance = instance;
    this.tieBreak = tieBreak;
    this.random = random;
    fit = new Instance.Fit(0);

    priceUpTo = new double[instance.cells + 1];
  }

  /**
   * A valid sequence, or null if the cheapest cells have none.
   *
   * @param stretches those to look in
   * @param mostNoise the most that chance adds to the price of a piece
   */
  int @Nullable [] cheapest(
      Solution solution, int newProduct, BitSet stretches, double mostNoise, double unplacedPrice) {
    product = newProduct;
    fit = instance.fit(product);
    need = instance.day.need(product);
    noise = mostNoise;
    int[] cells = null;
    double price = Cover.NEVER;
    for (int each : instance.anchors(product)) {
      anchor = each;
      anchorTop = instance.anchorTop(product, anchor);
      cover.pieces.clear();
      for (int stretch = stretches.nextSetBit(0);
          stretch >= 0;
          stretch = stretches.nextSetBit(stretch + 1)) {
        offerStretch(solution, stretch);
      }
      if (cover.solve(need, unplacedPrice, price)) {
        price = cover.price();
        cells = chosenCells();
      }
    }
    return cells == null ? null : Sequencer.order(instance, product, cells);
  }

  private void offerStretch(Solution solution, int stretch) {
    int end = instance.stretchStart[stretch + 1];
    for (int from = instance.stretchStart[stretch]; from < end; from++) {
      int to = from;
      while (to < end && solution.isFree(to) && instance.mayTake(product, to)) {
        to++;
      }
      if (to > from) {
        addUp(from, to);
        if (instance.isEven(stretch)) {
          offerEven(solution, from, to);
        } else {
          offerUneven(solution, from, to);
        }
      }
      from = to;
    }
  }

  /** Running totals over a remnant, where each cell brings the top before it. */
  private void addUp(int from, int to) {

    priceUpTo[from] = 0;
    for (int cell = from; cell < to; cell++) {

      priceUpTo[cell + 1] =
          priceUpTo[cell]
              + instance.capacity[cell]
              + fit.penalty[cell]
              + atStake(cell)
              + tieBreak.weight() * (double) tieBreak.price(product, instance.stack[cell])
              + perColumn(cell) * (fit.ground[cell] + fit.topBefore[cell]);
    }
  }

  /** Above the least, so that room which stays unfilled is charged next to nothing. */
  private double perColumn(int cell) {
    return tieBreak.weight()
        * (double)
            (tieBreak.perColumn(product, instance.stack[cell]) - tieBreak.leastPerColumn(product));
  }

  /** In an even stretch, either end of a remnant serves as well as any place, so it is one slot. */
  private void offerEven(Solution solution, int from, int to) {
    boolean fromStart = anchor == from || (anchor != to - 1 && random.nextBoolean());
    cover.pieces.nextSlot(false);
    long room = 0;
    for (int length = 1; length <= to - from && room < need; length++) {
      int start = fromStart ? from : to - length;
      room = offer(solution, start, start + length, 1);
    }
  }

  private void offerUneven(Solution solution, int from, int to) {
    for (int start = from; start < to; start++) {
      cover.pieces.nextSlot(instance.pinnedTo[start] == product);
      int last = start == from ? to : Math.min(to, start + LONGEST_INNER_PIECE);
      for (int end = start + 1; end <= last && mayGrow(start, end - 1); end++) {
        offer(solution, start, end, end - start);
      }
      if (last < to && mayGrow(start + 1, to)) {
        offer(solution, start, to, to - start);
      }
    }
  }

  private boolean mayGrow(int start, int end) {
    return start == end || room(start, end) < need || instance.pins(product).length > 0;
  }

  /** Returns the columns that the piece would take. */
  private int offer(Solution solution, int start, int end, int slots) {
    double price = priceUpTo[end] - priceUpTo[start];
    price -= solution.isFree(start - 1) ? 0 : atStake(start);
    price -= perColumn(start) * fit.topBefore[start];
    price += solution.isFree(end) ? atStake(end) : 0;
    price +=
        start <= anchor && anchor < end
            ? 0
            : JUMP_WEIGHT + tieBreak.weight() * (double) tieBreak.perPiece();
    price += noise == 0 ? 0 : noise * random.nextDouble();

    int room = (int) Math.min(need, room(start, end));
    if (cover.pieces.count == endOf.length) {
      endOf = Arrays.copyOf(endOf, 2 * endOf.length);
    }
    endOf[cover.pieces.count] = end;
    cover.pieces.add(slots, room, price, start);
    return room;
  }

  private long room(int start, int end) {
    long room = fit.room(start, end);
    return start <= anchor && anchor < end ? room + anchorTop : room;
  }

  /** The top before a cell, unless a pin spoils it in every plan. */
  private int atStake(int cell) {
    int top = instance.topBefore[cell];
    return top > 0 && instance.pinnedTo[cell - 1] == Day.NONE && instance.pinnedTo[cell] == Day.NONE
        ? top
        : 0;
  }

  private int[] chosenCells() {
    Pieces pieces = cover.pieces;
    int count = 0;
    for (int i = 0; i < cover.size(); i++) {
      count += endOf[cover.piece(i)] - pieces.tag[cover.piece(i)];
    }
    int[] cells = new int[count];
    count = 0;
    for (int i = 0; i < cover.size(); i++) {
      for (int cell = pieces.tag[cover.piece(i)]; cell < endOf[cover.piece(i)]; cell++) {
        cells[count++] = cell;
      }
    }
    return cells;
  }
}
