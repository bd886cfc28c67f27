package io.stackyard.stacks.search;

import io.stackyard.stacks.model.Day;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The pieces that one product could fill under the set P, each in one direction. */
final class DirectedPieces {
  /** Columns times states times steps. Beyond it, a product is priced without its order. */
  private static final long MOST_WORK = 3_000_000;

  private static final int MOST_PINS = 8;

  /**
   * @param entry the zone of its first cell, or {@link Day#NONE} if it gains the open stack's top
   * @param exit the zone of its last cell
   * @param beforeLast the columns that it takes before its last cell gets one
   * @param pins a bit for each of the product's pins that it holds
   */
  record Piece(
      int start,
      int end,
      int entry,
      int exit,
      int room,
      int beforeLast,
      int pins,
      long penalty,
      int type) {}

  private final Set<Piece> all = new LinkedHashSet<>();
  private final Map<List<Integer>, Integer> exclusive = new HashMap<>();
  private final Instance instance;
  private final PieceTypes types;
  private final int product;
  private final Instance.Fit fit;
  private final int need;

  private DirectedPieces(Instance instance, PieceTypes types, int product) {
    this.instance = instance;
    this.types = types;
    this.product = product;
    fit = instance.fit(product);
    need = instance.day.need(product);
  }

  /** Whether the day has a set P, and the product's {@link SequencePricing} is small enough. */
  static boolean suit(Instance instance, int product) {
    int pins = instance.pins(product).length;
    if (!instance.day.successors().restricted() || pins > MOST_PINS) {
      return false;
    }
    int need = instance.day.need(product);
    long steps = 0;
    for (int zone = 0; zone < instance.zones.count(); zone++) {
      steps += instance.zones.after(zone).length;
    }
    for (int cell = 0; cell < instance.cells; cell++) {
      int stretch = instance.stretchOf[cell];
      long length = instance.length(stretch);
      if (instance.mayTake(product, cell)) {
        int ground = instance.fit(product).ground[cell];
        steps += instance.isEven(stretch) ? 1 : Math.min(length, need / ground + 1L);
      }
    }
    return (double) steps * need * (1 << pins) <= MOST_WORK;
  }

  static List<Piece> of(Instance instance, PieceTypes types, int product) {
    DirectedPieces pieces = new DirectedPieces(instance, types, product);
    for (int cell = 0; cell < instance.cells && pieces.need > 0; cell++) {
      int stretch = instance.stretchOf[cell];
      // In an even stretch, neither the place of a piece nor its direction matters.
      if (!instance.isEven(stretch) || cell == instance.stretchStart[stretch]) {
        pieces.addFrom(cell, 1, false);
      }
      if (!instance.isEven(stretch)) {
        pieces.addFrom(cell, -1, false);
      }
    }
    for (int anchor : instance.anchors(product)) {
      if (instance.anchorTop(product, anchor) > 0 && pieces.need > 0) {
        boolean atStart = anchor == instance.stretchStart[instance.stretchOf[anchor]];
        pieces.addFrom(anchor, atStart ? 1 : -1, true);
      }
    }
    return new ArrayList<>(pieces.all);
  }

  private void addFrom(int first, int direction, boolean anchored) {
    int entry = anchored ? Day.NONE : instance.zones.of(first);
    int top = anchored ? instance.anchorTop(product, first) : 0;
    int room = 0;
    int pins = 0;
    for (int last = first; room < need && mayGoOn(first, last, direction); last += direction) {
      int start = Math.min(first, last);
      int end = Math.max(first, last) + 1;
      int beforeLast = room;
      room = (int) Math.min(need, fit.room(start, end) + top);
      pins |= pinBit(last);
      int type =
          anchored || pins != 0
              ? exclusive.computeIfAbsent(List.of(start, end), place -> types.exclusive(start, end))
              : types.shared(start, end);
      all.add(
          new Piece(
              start,
              end,
              entry,
              instance.zones.of(last),
              room,
              beforeLast,
              pins,
              fit.penalty(start, end),
              type));
    }
  }

  private boolean mayGoOn(int first, int cell, int direction) {
    return cell >= 0
        && cell < instance.cells
        && instance.stretchOf[cell] == instance.stretchOf[first]
        && instance.mayTake(product, cell)
        && (cell == first || instance.zones.allow(cell - direction, cell));
  }

  private int pinBit(int cell) {
    int[] pins = instance.pins(product);
    for (int i = 0; i < pins.length; i++) {
      if (pins[i] == instance.stack[cell]) {
        return 1 << i;
      }
    }
    return 0;
  }
}
