package io.stackyard.coils.check;

import io.stackyard.coils.model.CoilWarehouse;
import io.stackyard.coils.model.Size;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Puts coils into the slots of one warehouse, as many as any arrangement can. From the widest class
 * down, each coil takes the slot of the smallest diameter among those that are wide enough.
 */
public final class SlotMatching {
  private static final Comparator<Size> TIGHTEST =
      Comparator.comparingInt(Size::diameter).thenComparingInt(Size::width);

  private long unplaced;

  /** Matches the slots needed, by size of coil. */
  public SlotMatching(CoilWarehouse warehouse, Map<Size, Long> needed) {
    TreeMap<Size, Integer> tooNarrow = new TreeMap<>(warehouse.slots());
    TreeMap<Size, Long> pool = new TreeMap<>(TIGHTEST);
    for (Map.Entry<Size, Long> coils : new TreeMap<>(needed).descendingMap().entrySet()) {
      while (!tooNarrow.isEmpty() && tooNarrow.lastKey().width() >= coils.getKey().width()) {
        Map.Entry<Size, Integer> widest = tooNarrow.pollLastEntry();
        if (widest.getValue() > 0) {
          pool.put(widest.getKey(), (long) widest.getValue());
        }
      }
      place(coils.getKey(), coils.getValue(), pool);
    }
  }

  private void place(Size coil, long needed, NavigableMap<Size, Long> pool) {
    long left = needed;
    while (left > 0) {
      Map.Entry<Size, Long> free = pool.ceilingEntry(coil);
      if (free == null) {
        break;
      }
      long taken = Math.min(left, free.getValue());

      left -= taken;
      if (taken == free.getValue()) {
        pool.remove(free.getKey());
      } else {
        pool.put(free.getKey(), free.getValue() - taken);
      }
    }
    unplaced += left;
  }

  public long unplaced() {
    return unplaced;
  }
}
