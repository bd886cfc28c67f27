package io.stackyard.stacks.search;

import io.stackyard.stacks.model.Day;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds one product its cheapest stacks among those that a draft leaves free. A piece, which is an
 * interval of free cells, costs its capacity, its δ and the tops that it spoils.
 */
final class Insertion {
  /**
   * A longer piece is on offer only at an end of its free stretch, where it spoils one top less.
   */
  private static final int LONGEST_INNER_PIECE = 12;

  private static final double JUMP_WEIGHT = 1e-6;

  private final Floor floor;
  private final TieBreak tieBreak;
  private final SplittableRandom random;
  private final Cover cover = new Cover();

  /** The first cell after each piece on offer. Its tag is its first cell. */
  private int[] endOf = new int[64];

  private final double[] priceUpTo;
  private int product;
  private Floor.Fit fit;
  private int need;
  private int anchor;
  private int anchorTop;
  private double noise;

  Insertion(Floor floor, TieBreak tieBreak, SplittableRandom random) {
    this.floor = floor;
    this.tieBreak = tieBreak;
    this.random = random;
    fit = new Floor.Fit(0);

    priceUpTo = new double[floor.cells + 1];
  }

  /**
   * A valid sequence, or null if the cheapest cells have none.
   *
   * @param runs those to look in
   * @param mostNoise the most that chance adds to the price of a piece
   */
  int @Nullable [] cheapest(
      Draft draft, int newProduct, BitSet runs, double mostNoise, double unplacedPrice) {
    product = newProduct;
    fit = floor.fit(product);
    need = floor.day.need(product);
    noise = mostNoise;
    int[] cells = null;
    double price = Cover.NEVER;
    for (int each : floor.anchors(product)) {
      anchor = each;
      anchorTop = floor.anchorTop(product, anchor);
      cover.pieces.clear();
      for (int run = runs.nextSetBit(0); run >= 0; run = runs.nextSetBit(run + 1)) {
        offerRun(draft, run);
      }
      if (cover.solve(need, unplacedPrice, price)) {
        price = cover.price();
        cells = chosenCells();
      }
    }
    return cells == null ? null : Sequencer.order(floor, product, cells);
  }

  private void offerRun(Draft draft, int run) {
    int end = floor.runStart[run + 1];
    for (int from = floor.runStart[run]; from < end; from++) {
      int to = from;
      while (to < end && draft.isFree(to) && floor.mayTake(product, to)) {
        to++;
      }
      if (to > from) {
        addUp(from, to);
        if (floor.isEven(run)) {
          offerEven(draft, from, to);
        } else {
          offerUneven(draft, from, to);
        }
      }
      from = to;
    }
  }

  /** Running totals over a stretch, where each cell brings the top before it. */
  private void addUp(int from, int to) {

    priceUpTo[from] = 0;
    for (int cell = from; cell < to; cell++) {

      priceUpTo[cell + 1] =
          priceUpTo[cell]
              + floor.capacity[cell]
              + fit.penalty[cell]
              + atStake(cell)
              + tieBreak.weight() * tieBreak.price(product, floor.stack[cell]);
    }
  }

  /** In an even run, either end of a stretch serves as well as any place, so it is one slot. */
  private void offerEven(Draft draft, int from, int to) {
    boolean fromStart = anchor == from || (anchor != to - 1 && random.nextBoolean());
    cover.pieces.nextSlot(false);
    long room = 0;
    for (int length = 1; length <= to - from && room < need; length++) {
      int start = fromStart ? from : to - length;
      room = offer(draft, start, start + length, 1);
    }
  }

  private void offerUneven(Draft draft, int from, int to) {
    for (int start = from; start < to; start++) {
      cover.pieces.nextSlot(floor.pinnedTo[start] == product);
      int last = start == from ? to : Math.min(to, start + LONGEST_INNER_PIECE);
      for (int end = start + 1; end <= last && mayGrow(start, end - 1); end++) {
        offer(draft, start, end, end - start);
      }
      if (last < to && mayGrow(start + 1, to)) {
        offer(draft, start, to, to - start);
      }
    }
  }

  private boolean mayGrow(int start, int end) {
    return start == end || room(start, end) < need || floor.pins(product).length > 0;
  }

  /** Returns the columns that the piece would take. */
  private int offer(Draft draft, int start, int end, int slots) {
    double price = priceUpTo[end] - priceUpTo[start];
    price -= draft.isFree(start - 1) ? 0 : atStake(start);
    price += draft.isFree(end) ? atStake(end) : 0;
    price += start <= anchor && anchor < end ? 0 : JUMP_WEIGHT;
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
    int top = floor.topBefore[cell];
    return top > 0 && floor.pinnedTo[cell - 1] == Day.NONE && floor.pinnedTo[cell] == Day.NONE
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
