package io.stackyard.coils.report;

import io.stackyard.coils.check.CoilReplay;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.Size;
import io.stackyard.coils.model.SlotGrid;
import io.stackyard.coils.model.Works;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** How hard a plan works the trucks and the warehouses. */
public record Occupancy(List<Day> days, List<Bottleneck> bottlenecks) {
  /**
   * One day. A mandatory coil's last relocation counts as mandatory, and all others as avoidable.
   *
   * @param slotsUsed at its end, in the order of the warehouses
   */
  public record Day(
      LocalDate date,
      int arrivals,
      int mandatory,
      int avoidable,
      int dispatches,
      List<Long> slotsUsed) {
    public int relocations() {
      return mandatory + avoidable;
    }
  }

  /** A slot class, and on how many nights no further coil of that size would have fitted. */
  public record Bottleneck(
      String warehouse, int widthClass, int diameterClass, int slots, int daysFull) {}

  public static Occupancy of(Works works, CoilPlan plan) {
    Set<CoilPlan.Relocation> mandatory = mandatory(works, plan);
    List<SlotGrid> grids = SlotGrid.of(works);
    int[][] daysFull = grids.stream().map(grid -> new int[grid.cells()]).toArray(int[][]::new);
    List<Day> days = new ArrayList<>();
    CoilReplay replay = new CoilReplay(works, plan);
    for (int day = 0; day < works.days(); day++) {
      replay.nextDay();
      List<Long> used = new ArrayList<>();
      for (int w = 0; w < grids.size(); w++) {
        used.add(replay.needed(w).values().stream().mapToLong(Long::longValue).sum());
        countFull(grids.get(w), replay.needed(w), daysFull[w]);
      }
      int must = (int) replay.relocations().stream().filter(mandatory::contains).count();
      int arrivals = (int) replay.arrivals().stream().filter(coil -> coil.arrives() >= 0).count();
      days.add(
          new Day(
              works.date(day),
              arrivals,
              must,
              replay.relocations().size() - must,
              replay.dispatches().size(),
              used));
    }
    return new Occupancy(days, bottlenecks(works, grids, daysFull));
  }

  private static Set<CoilPlan.Relocation> mandatory(Works works, CoilPlan plan) {
    Map<String, CoilPlan.Relocation> last = new HashMap<>();
    plan.relocations().forEach(step -> last.put(step.coil(), step));
    return works.coils().stream()
        .filter(works::isMandatory)
        .map(coil -> last.get(coil.name()))
        .collect(Collectors.toSet());
  }

  private static void countFull(SlotGrid grid, Map<Size, Long> needed, int[] daysFull) {
    long[] load = new long[grid.cells()];
    needed.forEach(
        (size, slots) -> {
          if (slots > 0) {
            load[grid.cellOf(size)] += slots;
          }
        });
    long[] room = new long[grid.cells()];
    grid.room(load, room);
    for (int cell = 0; cell < room.length; cell++) {
      daysFull[cell] += room[cell] == 0 ? 1 : 0;
    }
  }

  /** The classes that were ever full: the most often first, and of those the smallest. */
  private static List<Bottleneck> bottlenecks(Works works, List<SlotGrid> grids, int[][] daysFull) {
    List<Bottleneck> found = new ArrayList<>();
    for (int w = 0; w < grids.size(); w++) {
      SlotGrid grid = grids.get(w);
      for (int cell = 0; cell < grid.cells(); cell++) {
        if (grid.slots(cell) > 0 && daysFull[w][cell] > 0) {
          Size size = grid.size(cell);
          found.add(
              new Bottleneck(
                  works.nameOf(w),
                  size.width(),
                  size.diameter(),
                  (int) grid.slots(cell),
                  daysFull[w][cell]));
        }
      }
    }
    found.sort(Comparator.comparingInt(each -> -each.daysFull));
    return found;
  }
}
