package io.stackyard.stacks.search;

import io.stackyard.stacks.model.Day;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The pieces that one product could hold in some best plan.
 *
 * <p>Two exchanges, neither of which lowers the score, keep them few. A piece whose end cell is not
 * needed gives that cell up. Two pieces in one even run slide together, so such a run is one slot.
 */
final class Offers {
  /**
   * A piece on offer.
   *
   * @param anchor the cell from which it gains the open stack's top, or {@link Day#NONE}
   */
  record Offer(int slot, int span, int room, long penalty, int type, int anchor) {}

  final List<Offer> all = new ArrayList<>();
  final BitSet requiredSlots = new BitSet();
  int slots;

  private final Floor floor;
  private final PieceTypes types;
  private final int product;
  private final Floor.Fit fit;
  private final int need;

  Offers(Floor floor, PieceTypes types, int product) {
    this.floor = floor;
    this.types = types;
    this.product = product;
    fit = floor.fit(product);
    need = floor.day.need(product);
    for (int run = 0; run < floor.runs() && need > 0; run++) {
      int from = floor.runStart[run];
      int to = floor.runStart[run + 1];
      if (floor.isEven(run)) {
        offerEven(from, to);
      } else {
        for (int start = from; start < to; start++) {
          offerFrom(start, to);
        }
      }
    }
  }

  private void offerEven(int from, int to) {
    for (int length = 1; from + length <= to && floor.mayTake(product, from); length++) {
      if (!fit.isMinimal(from, from + length, need)) {
        break;
      }
      add(1, from, from + length, types.shared(from, from + length), Day.NONE);
      for (int anchor : floor.anchors(product)) {
        if (from <= anchor && anchor < to) {
          int start = anchor == from ? from : to - length;
          addAnchored(1, start, start + length, anchor);
        }
      }
    }
    slots++;
  }

  private void offerFrom(int start, int to) {
    requiredSlots.set(slots, floor.pinnedTo[start] == product);
    boolean pinned = false;
    long grounds = 0;
    int largest = 0;
    for (int end = start + 1; end <= to && floor.mayTake(product, end - 1); end++) {
      pinned |= floor.pinnedTo[end - 1] == product;
      grounds += fit.ground[end - 1];
      largest = Math.max(largest, fit.ground[end - 1]);
      // In any order, the last stack would receive nothing.
      if (grounds - largest >= need) {
        break;
      }
      if (pinned || fit.isMinimal(start, end, need)) {
        int type = pinned ? types.exclusive(start, end) : types.shared(start, end);
        add(end - start, start, end, type, Day.NONE);
        for (int anchor : floor.anchors(product)) {
          if (start <= anchor && anchor < end) {
            addAnchored(end - start, start, end, anchor);
          }
        }
      }
    }
    slots++;
  }

  private void addAnchored(int span, int start, int end, int anchor) {
    if (floor.anchorTop(product, anchor) > 0 && fit.room(start, end) < need) {
      add(span, start, end, types.exclusive(start, end), anchor);
    }
  }

  private void add(int span, int start, int end, int type, int anchor) {
    int room = (int) Math.min(need, fit.room(start, end) + floor.anchorTop(product, anchor));
    all.add(new Offer(slots, span, room, fit.penalty(start, end), type, anchor));
  }
}
