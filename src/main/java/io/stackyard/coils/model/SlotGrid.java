package io.stackyard.coils.model;

import io.stackyard.message.Message;
import io.stackyard.message.Phrase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * One warehouse's slots, on the grid of their widths and diameters. A coil counts in the smallest
 * cell that takes it. By Hall's theorem all coils fit unless some set of cells, closed towards the
 * larger sizes, holds more coils than slots. Such a set is a staircase, so one pass over the widths
 * finds the tightest. Not for use by two threads.
 */
public final class SlotGrid {
  public static final int NO_CELL = -1;

  private final int[] widths;
  private final int[] diameters;
  private final long[] slots;

  // By width, and by the diameter from which the staircase takes that width.
  private final long[][] spare;
  private final long[][] withNarrower;
  private final long[][] withWider;

  public SlotGrid(CoilWarehouse warehouse) {
    List<Size> classes =
        warehouse.slots().entrySet().stream()
            .filter(e -> e.getValue() > 0)
            .map(Map.Entry::getKey)
            .toList();
    widths = classes.stream().mapToInt(Size::width).distinct().sorted().toArray();
    diameters = classes.stream().mapToInt(Size::diameter).distinct().sorted().toArray();
    slots = new long[widths.length * diameters.length];
    for (Size size : classes) {
      slots[cellOf(size)] = warehouse.slots().getOrDefault(size, 0);
    }
    spare = new long[widths.length][diameters.length + 1];
    withNarrower = new long[widths.length][diameters.length + 1];
    withWider = new long[widths.length][diameters.length + 1];
  }

  public static List<SlotGrid> of(Works works) {
    return works.warehouses().stream().map(SlotGrid::new).toList();
  }

  public int cells() {
    return slots.length;
  }

  public int cellOf(Size coil) {
    int width = roundedUp(widths, coil.width());
    int diameter = roundedUp(diameters, coil.diameter());
    return width == widths.length || diameter == diameters.length
        ? NO_CELL
        : width * diameters.length + diameter;
  }

  private static int roundedUp(int[] classes, int value) {
    int found = Arrays.binarySearch(classes, value);
    return found >= 0 ? found : -found - 1;
  }

  public Size size(int cell) {
    return new Size(widths[cell / diameters.length], diameters[cell % diameters.length]);
  }

  public long slots(int cell) {
    return slots[cell];
  }

  /** The slots that are short in the best arrangement of this load, which is by cell. */
  public long shortage(long[] load) {
    for (int w = 0; w < widths.length; w++) {
      for (int d = diameters.length - 1; d >= 0; d--) {
        int cell = w * diameters.length + d;
        spare[w][d] = spare[w][d + 1] + slots[cell] - load[cell];
      }
      long least = Long.MAX_VALUE;
      for (int d = diameters.length; d >= 0; d--) {
        least = w == 0 ? 0 : Math.min(least, withNarrower[w - 1][d]);
        withNarrower[w][d] = spare[w][d] + least;
      }
    }
    return widths.length == 0
        ? 0
        : -withNarrower[widths.length - 1][tightestStep(widths.length - 1, 0)];
  }

  /** The smallest set of cells that is short of the most slots. It is empty if all coils fit. */
  public BitSet crowded(long[] load) {
    BitSet cells = new BitSet();
    if (shortage(load) > 0) {
      int step = 0;
      for (int w = widths.length - 1; w >= 0; w--) {
        step = tightestStep(w, step);
        cells.set(w * diameters.length + step, (w + 1) * diameters.length);
      }
    }
    return cells;
  }

  private int tightestStep(int width, int from) {
    int best = from;
    for (int d = from; d <= diameters.length; d++) {
      if (withNarrower[width][d] <= withNarrower[width][best]) {
        best = d;
      }
    }
    return best;
  }

  /** Writes for each cell how many more of its coils would fit, after any rearranging. */
  public void room(long[] load, long[] room) {
    shortage(load);
    for (int w = widths.length - 1; w >= 0; w--) {
      long wider = Long.MAX_VALUE;
      long least = Long.MAX_VALUE;
      for (int d = 0; d <= diameters.length; d++) {
        wider = w == widths.length - 1 ? 0 : Math.min(wider, withWider[w + 1][d]);
        withWider[w][d] = spare[w][d] + wider;
        least = Math.min(least, withNarrower[w][d] + wider);
        if (d < diameters.length) {
          room[w * diameters.length + d] = least;
        }
      }
    }
  }

  /** The smallest classes of a set. It consists of these and all that are larger. */
  public List<Size> corners(BitSet cells) {
    List<Size> corners = new ArrayList<>();
    cells.stream()
        .mapToObj(this::size)
        .forEachOrdered(
            size -> {
              if (corners.stream().noneMatch(corner -> corner.fits(size))) {
                corners.add(size);
              }
            });
    return corners;
  }

  /** As in {@code slots of class 7×9 or 8×6 and larger}. */
  public Message describe(BitSet cells) {
    return cells.cardinality() == cells()
        ? CoilRefusal.ANY_SLOTS.message()
        : CoilRefusal.SLOTS_OF_CLASS.message(
            Phrase.EITHER.of(corners(cells).stream().map(Size::label).toList()));
  }
}
