package io.stackyard.lanes.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The pallets in every class, and the lanes that they fill, as pallets come and go. */
public final class Racks {
  private final List<LaneClass> classes;
  private final int[][] pallets;
  private final int[] filled;

  /** Takes over the array, which holds pallets by product and class. */
  public Racks(List<LaneClass> classes, int[][] pallets) {
    this.classes = classes;
    this.pallets = pallets;
    this.filled = new int[classes.size()];
    for (int[] product : pallets) {
      for (int c = 0; c < filled.length; c++) {
        filled[c] += classes.get(c).lanesFor(product[c]);
      }
    }
  }

  /** The places of the classes, the cheapest to store in first. */
  public static int[] byStoreCost(List<LaneClass> classes) {
    return ranked(
        classes,
        Comparator.comparingDouble(LaneClass::storeCost)
            .thenComparingDouble(LaneClass::retrieveCost));
  }

  /** The places of the classes, the cheapest to retrieve from first. */
  public static int[] byRetrieveCost(List<LaneClass> classes) {
    return ranked(
        classes,
        Comparator.comparingDouble(LaneClass::retrieveCost)
            .thenComparingDouble(LaneClass::storeCost));
  }

  private static int[] ranked(List<LaneClass> classes, Comparator<LaneClass> order) {
    return IntStream.range(0, classes.size())
        .boxed()
        .sorted(Comparator.comparing(classes::get, order))
        .mapToInt(c -> c)
        .toArray();
  }

  public int pallets(int product, int laneClass) {
    return pallets[product][laneClass];
  }

  /** How many more pallets of the product fit: in its last lane, and in the empty lanes. */
  public int room(int product, int laneClass) {
    LaneClass lanes = classes.get(laneClass);
    int held = pallets[product][laneClass];
    int empty = Math.max(0, lanes.lanes() - filled[laneClass]);
    return (lanes.lanesFor(held) + empty) * lanes.depth() - held;
  }

  /** Adds pallets, or with a negative number takes them out. */
  public void add(int product, int laneClass, int more) {
    LaneClass lanes = classes.get(laneClass);
    int held = pallets[product][laneClass];
    filled[laneClass] += lanes.lanesFor(held + more) - lanes.lanesFor(held);
    pallets[product][laneClass] = held + more;
  }
}
