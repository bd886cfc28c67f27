package io.stackyard.coils.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.coils.model.CoilWarehouse;
import io.stackyard.coils.model.Size;
import io.stackyard.coils.model.SlotGrid;
import io.stackyard.coils.model.TinyWorks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class SlotMatchingTest {
  private static List<Size> each(Map<Size, ? extends Number> counts) {
    return counts.entrySet().stream()
        .flatMap(e -> Collections.nCopies(e.getValue().intValue(), e.getKey()).stream())
        .toList();
  }

  /** Kuhn's algorithm, coil by coil and slot by slot. */
  private static int unplaced(List<Size> coils, List<Size> slots) {
    Size[] holders = new Size[slots.size()];
    return (int)
        coils.stream()
            .filter(coil -> !augment(coil, slots, holders, new boolean[slots.size()]))
            .count();
  }

  private static boolean augment(Size coil, List<Size> slots, Size[] holders, boolean[] seen) {
    for (int s = 0; s < slots.size(); s++) {
      if (!seen[s] && coil.fits(slots.get(s))) {
        seen[s] = true;
        if (holders[s] == null || augment(holders[s], slots, holders, seen)) {
          holders[s] = coil;
          return true;
        }
      }
    }
    return false;
  }

  @Test
  void theGreedyMatchingAndTheGridAgreeWithAMaximumMatching() {
    int overfull = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Random random = new Random(seed);
      CoilWarehouse warehouse = TinyWorks.warehouse("W", 5, 1 + random.nextInt(14), random);
      SlotGrid grid = new SlotGrid(warehouse);
      Map<Size, Long> needed = new TreeMap<>();
      long[] load = new long[grid.cells()];
      int outside = 0;
      for (int left = random.nextInt(12); left > 0; left--) {
        Size size = new Size(1 + random.nextInt(5), 1 + random.nextInt(5));
        needed.merge(size, 1L, Long::sum);
        if (grid.cellOf(size) == SlotGrid.NO_CELL) {
          outside++;
        } else {
          load[grid.cellOf(size)]++;
        }
      }
      int unplaced = unplaced(each(needed), each(warehouse.slots()));

      assertThat(new SlotMatching(warehouse, needed).unplaced())
          .as("seed %d", seed)
          .isEqualTo(unplaced);
      assertThat(grid.shortage(load)).as("seed %d", seed).isEqualTo(unplaced - outside);
      assertThat(grid.crowded(load).stream().mapToLong(cell -> load[cell] - grid.slots(cell)).sum())
          .isEqualTo(unplaced - outside);
      if (unplaced == 0) {
        assertRoomIsExact(warehouse, grid, each(needed), load);
      } else {
        overfull++;
      }
    }
    assertThat(overfull).isBetween(200, 800);
  }

  private static void assertRoomIsExact(
      CoilWarehouse warehouse, SlotGrid grid, List<Size> coils, long[] load) {
    long[] room = new long[grid.cells()];
    grid.room(load, room);
    for (int cell = 0; cell < room.length; cell++) {
      List<Size> more = new ArrayList<>(coils);
      more.addAll(Collections.nCopies((int) room[cell] + 1, grid.size(cell)));
      assertThat(room[cell]).isNotNegative();
      assertThat(unplaced(more, each(warehouse.slots()))).isOne();
    }
  }
}
