package io.stackyard.stacks.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a proof can branch on: numbers of items that are whole in every plan. Coarse counts, such as
 * the pieces in all stretches of one capacity, split the plans far more evenly than single items
 * do.
 */
final class Counts {
  private static final int LONGEST_COUNTED = 12;
  private static final int KINDS = Kind.values().length;
  private static final double UNTRIED_GAIN = 10;

  /** From the coarsest to the finest. A family is all stretches of one capacity. */
  enum Kind {
    REMNANTS,
    REMNANTS_OF_FAMILY,
    PIECES_OF_FAMILY,
    PIECES_OF_PRODUCT_IN_FAMILY,
    REMNANTS_OF_STRETCH,
    PIECES_OF_PRODUCT,
    PIECES_OF_STRETCH,
    PIECES_OF_TYPE,
    PIECES_OF_PRODUCT_AND_TYPE,
    PIECES_OF_STRETCH_AND_TYPE,
    PARTS,
    PARTS_OF_FAMILY,
    PARTS_OF_STRETCH,
    /** The pieces of at least some length. */
    LONG_PIECES_OF_STRETCH,
    /** Pieces at one place in a stretch. Needed only when all else is whole. */
    CUTS
  }

  /** A set of items, with what branching on their number has gained on each side. */
  static final class Count {
    final Kind kind;
    final int index;
    private final int[][] countsOf;
    private int[] items = new int[1];
    private int size;
    private final double[] gains = new double[2];
    private final int[] tries = new int[2];

    private Count(Kind kind, int index, int[][] countsOf) {
      this.kind = kind;
      this.index = index;
      this.countsOf = countsOf;
    }

    /** Items come in rising order. */
    private void add(int item) {
      if (size == items.length) {
        items = Arrays.copyOf(items, 2 * size);
      }
      items[size++] = item;
      countsOf[item] = Arrays.copyOf(countsOf[item], countsOf[item].length + 1);
      countsOf[item][countsOf[item].length - 1] = index;
    }

    /** Adds a price to each of its items. */
    void charge(double price, double[] ofItem) {
      for (int i = 0; i < size; i++) {
        ofItem[items[i]] += price;
      }
    }

    int in(Pattern pattern) {

      int number = 0;
      for (int item : pattern.items) {
        number +=
            item >= items[0]
                    && item <= items[size - 1]
                    && Arrays.binarySearch(items, 0, size, item) >= 0
                ? 1
                : 0;
      }
      return number;
    }
  }

  /** One side of a count: 0 rounds its value down, and 1 up. */
  record Side(Count count, int up, double value) {
    Branch branch() {
      return new Branch(count, up == 0 ? 1 : -1, (long) Math.floor(value) + up);
    }

    double distance() {
      return Math.abs(Math.floor(value) + up - value);
    }

    void gained(double gain) {
      synchronized (count) {
        count.gains[up] += Math.max(0, gain) / distance();
        count.tries[up]++;
      }
    }

    int tries() {
      synchronized (count) {
        return count.tries[up];
      }
    }

    double expected() {
      synchronized (count) {
        return distance() * (tries() == 0 ? UNTRIED_GAIN : count.gains[up] / tries());
      }
    }
  }

  final Decomposition decomposition;
  private final List<Count> all = new ArrayList<>();
  private final int[][] countsOf;
  private final Map<Long, Count> byKey = new HashMap<>();

  Counts(Decomposition decomposition) {
    this.decomposition = decomposition;
    countsOf = new int[decomposition.items.size()][0];

    Instance instance = decomposition.instance;
    int[] family = new int[instance.stretches()];
    for (int cell = 0; cell < instance.cells; cell++) {
      family[instance.stretchOf[cell]] =
          Math.max(family[instance.stretchOf[cell]], instance.capacity[cell]);
    }
    for (int k = 0; k < decomposition.items.size(); k++) {
      sort(k, decomposition.items.get(k), family[decomposition.items.get(k).stretch()]);
    }
  }

  private void sort(int k, Decomposition.Item item, long family) {
    long problem = item.problem();
    if (decomposition.isProduct(item.problem())) {
      put(k, Kind.PIECES_OF_FAMILY, family);
      put(k, Kind.PIECES_OF_PRODUCT_IN_FAMILY, family * decomposition.problems.size() + problem);
      put(k, Kind.PIECES_OF_PRODUCT, problem);
      put(k, Kind.PIECES_OF_TYPE, item.type());
      put(k, Kind.PIECES_OF_PRODUCT_AND_TYPE, k);

      return;
    }
    put(k, Kind.PARTS, 0);
    put(k, Kind.PARTS_OF_FAMILY, family);
    put(k, Kind.PARTS_OF_STRETCH, problem);
    if (item.type() == Decomposition.REMNANT) {
      put(k, Kind.REMNANTS, 0);
      put(k, Kind.REMNANTS_OF_FAMILY, family);
      put(k, Kind.REMNANTS_OF_STRETCH, problem);
    } else {
      put(k, Kind.PIECES_OF_STRETCH, problem);
      put(k, Kind.PIECES_OF_STRETCH_AND_TYPE, problem * decomposition.types.count() + item.type());
      put(k, Kind.CUTS, k);
      for (int length = 2; length <= Math.min(item.cells(), LONGEST_COUNTED); length++) {
        put(k, Kind.LONG_PIECES_OF_STRETCH, problem * (LONGEST_COUNTED + 1) + length);
      }
    }
  }

  private void put(int item, Kind kind, long key) {
    long unique = key * KINDS + kind.ordinal();
    Count count = byKey.get(unique);
    if (count == null) {
      count = new Count(kind, all.size(), countsOf);
      byKey.put(unique, count);
      all.add(count);
    }
    count.add(item);
  }

  Count get(int index) {
    return all.get(index);
  }

  /** The value of each count, given how often each item is used. */
  double[] values(double[] usage) {
    double[] values = new double[all.size()];
    for (int k = 0; k < usage.length; k++) {
      for (int i = 0; usage[k] != 0 && i < countsOf[k].length; i++) {
        values[countsOf[k][i]] += usage[k];
      }
    }
    return values;
  }
}
