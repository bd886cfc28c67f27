package io.stackyard.stacks.search;

import io.stackyard.stacks.model.Day;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The pieces that one product could hold in some best plan.
 *
 * <p>Two exchanges, neither of which lowers the score, keep them few. A piece whose end cell is not
 * needed gives that cell up. Two pieces in one even stretch slide together, so such a stretch is
 * one slot.
 */
final class CandidatePieces {
  /**
   * A piece on offer.
   *
   * @param anchor the cell from which it gains the open stack's top, or {@link Day#NONE}
   */
  record Piece(int slot, int span, int room, long penalty, int type, int anchor) {}

  final List<Piece> all = new ArrayList<>();
  final BitSet requiredSlots = new BitSet();
  int slots;

  private final Instance instance;
  private final PieceTypes types;
  private final int product;
  private final Instance.Fit fit;
  private final int need;

  CandidatePieces(Instance instance, PieceTypes types, int product) {
    this.instance = instance;
    this.types = types;
    this.product = product;
    fit = instance.fit(product);
    need = instance.day.need(product);
    for (int stretch = 0; stretch < instance.stretches() && need > 0; stretch++) {
      int from = instance.stretchStart[stretch];
      int to = instance.stretchStart[stretch + 1];
      if (instance.isEven(stretch)) {
        offerEven(from, to);
      } else {
        for (int start = from; start < to; start++) {
          offerFrom(start, to);
        }
      }
    }
  }

  private void offerEven(int from, int to) {
    for (int length = 1; from + length <= to && instance.mayTake(product, from); length++) {
      if (!fit.isMinimal(from, from + length, need)) {
        break;
      }
      add(1, from, from + length, types.shared(from, from + length), Day.NONE);
      for (int anchor : instance.anchors(product)) {
        if (from <= anchor && anchor < to) {
          int start = anchor == from ? from : to - length;
          addAnchored(1, start, start + length, anchor);
        }
      }
    }
    slots++;
  }

  private void offerFrom(int start, int to) {
    requiredSlots.set(slots, instance.pinnedTo[start] == product);
    boolean pinned = false;
    long grounds = 0;
    int largest = 0;
    for (int end = start + 1; end <= to && instance.mayTake(product, end - 1); end++) {
      pinned |= instance.pinnedTo[end - 1] == product;
      grounds += fit.ground[end - 1];
      largest = Math.max(largest, fit.ground[end - 1]);
      // In any order, the last stack would receive nothing.
      if (grounds - largest >= need) {
        break;
      }
      if (pinned || fit.isMinimal(start, end, need)) {
        int type = pinned ? types.exclusive(start, end) : types.shared(start, end);
        add(end - start, start, end, type, Day.NONE);
        for (int anchor : instance.anchors(product)) {
          if (start <= anchor && anchor < end) {
            addAnchored(end - start, start, end, anchor);
          }
        }
      }
    }
    slots++;
  }

  private void addAnchored(int span, int start, int end, int anchor) {
    if (instance.anchorTop(product, anchor) > 0 && fit.room(start, end) < need) {
      add(span, start, end, types.exclusive(start, end), anchor);
    }
  }

  private void add(int span, int start, int end, int type, int anchor) {
    int room = (int) Math.min(need, fit.room(start, end) + instance.anchorTop(product, anchor));
    all.add(new Piece(slots, span, room, fit.penalty(start, end), type, anchor));
  }
}
