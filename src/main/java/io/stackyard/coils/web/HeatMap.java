package io.stackyard.coils.web;

import io.stackyard.coils.model.CoilWarehouse;
import io.stackyard.coils.model.Size;
import io.stackyard.coils.model.Works;
import io.stackyard.coils.report.CoilReport;
import io.stackyard.coils.report.Occupancy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** One warehouse's slot classes, shaded by how often they are full. A line is a width class. */
public record HeatMap(String warehouse, List<Integer> diameters, List<Line> lines) {
  /** The shares from which each darker shade begins. */
  private static final double[] USE_STEPS = {0.5, 0.75, 0.9, 1};

  private static final double[] FULL_STEPS = {Double.MIN_VALUE, 0.25, 0.5, 0.75};

  /** A line of a shaded table, with the slots that it stands for. */
  public record Line(String name, long slots, List<Cell> cells) {}

  /**
   * A count out of a whole.
   *
   * @param shade from 0 to 4
   */
  public record Cell(long count, long of, int shade) {
    static Cell shaded(long count, long of, double[] steps) {
      return new Cell(
          count,
          of,
          (int) Arrays.stream(steps).filter(step -> of > 0 && count >= step * (double) of).count());
    }

    /** Rounded down, so that 100 means full. */
    public long percent() {
      return of == 0 ? 0 : 100 * count / of;
    }
  }

  /** For each warehouse, the slots taken in each night. */
  static List<Line> use(CoilReport report) {
    List<Line> lines = new ArrayList<>();
    for (CoilWarehouse warehouse : report.works().warehouses()) {
      int place = lines.size();
      long slots = warehouse.capacity();
      List<Cell> nights =
          report.use().days().stream()
              .map(day -> Cell.shaded(day.slotsUsed().get(place), slots, USE_STEPS))
              .toList();
      lines.add(new Line(warehouse.name(), slots, nights));
    }
    return lines;
  }

  /** The warehouses in which a class is ever full, with the tightest first. */
  static List<HeatMap> bottlenecks(CoilReport report) {
    Map<String, Map<Size, Integer>> full = new LinkedHashMap<>();
    for (Occupancy.Bottleneck each : report.use().bottlenecks()) {
      full.computeIfAbsent(each.warehouse(), name -> new HashMap<>())
          .put(new Size(each.widthClass(), each.diameterClass()), each.daysFull());
    }
    Works works = report.works();
    List<HeatMap> maps = new ArrayList<>();
    full.forEach(
        (name, nights) ->
            maps.add(
                of(
                    works.warehouses().get(report.warehouses().indexOf(name)),
                    nights,
                    works.days())));
    return maps;
  }

  /** A cell counts out of no nights where the warehouse has no such slots. */
  private static HeatMap of(CoilWarehouse warehouse, Map<Size, Integer> full, int nights) {
    Set<Size> built = new TreeSet<>(warehouse.slots().keySet());
    built.removeIf(size -> warehouse.slots().getOrDefault(size, 0) == 0);
    List<Integer> diameters = built.stream().map(Size::diameter).distinct().sorted().toList();
    List<Line> lines = new ArrayList<>();
    for (int width : built.stream().map(Size::width).distinct().toList()) {
      List<Size> sizes = diameters.stream().map(diameter -> new Size(width, diameter)).toList();
      lines.add(
          new Line(
              String.valueOf(width),
              sizes.stream().mapToLong(size -> warehouse.slots().getOrDefault(size, 0)).sum(),
              sizes.stream()
                  .map(
                      size ->
                          Cell.shaded(
                              full.getOrDefault(size, 0),
                              built.contains(size) ? nights : 0,
                              FULL_STEPS))
                  .toList()));
    }
    return new HeatMap(warehouse.name(), diameters, lines);
  }
}
