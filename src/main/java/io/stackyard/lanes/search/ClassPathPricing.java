package io.stackyard.lanes.search;

import static io.stackyard.lanes.formulation.ClassPath.KINDS;
import static io.stackyard.lanes.formulation.ClassPath.LEFT;
import static io.stackyard.lanes.formulation.ClassPath.PEAK;
import static io.stackyard.lanes.formulation.ClassPath.RESERVE;
import static io.stackyard.lanes.formulation.ClassPath.RETRIEVE;
import static io.stackyard.lanes.formulation.ClassPath.STORE;
import static io.stackyard.lanes.formulation.ClassPath.at;

import io.stackyard.lanes.formulation.ClassPath;
import io.stackyard.lanes.formulation.Instance;
import java.util.stream.Stream;

/**
 * The cheapest path of one product through one class, by dynamic programming over its stock and the
 * extra pallets that it keeps. The caller fills in the limits and costs, and may use it again.
 */
final class ClassPathPricing {
  static final double NONE = Double.POSITIVE_INFINITY;

  /** Laid out as in {@link ClassPath}: the range of each amount, and the cost of a pallet moved. */
  final int[] least;

  final int[] most;
  final double[] unitCost;

  private final int periods;
  private final boolean keepsExtra;
  private final double[][] peakCost;
  private final double[][] reserveCost;
  private final int[] reserved;
  private final StockTable[] stored;
  private final StockTable[] left;
  private int opening;
  private long work;

  ClassPathPricing(Instance instance) {
    periods = instance.periods;
    keepsExtra = instance.keepsExtra;
    least = new int[periods * KINDS];
    most = new int[periods * KINDS];
    unitCost = new double[periods * KINDS];
    peakCost = new double[periods][0];
    reserveCost = new double[periods][0];
    reserved = new int[periods];
    stored = Stream.generate(StockTable::new).limit(periods).toArray(StockTable[]::new);
    left = Stream.generate(StockTable::new).limit(periods + 1L).toArray(StockTable[]::new);
  }

  void range(int t, int kind, int from, int to) {
    least[at(t, kind)] = from;
    most[at(t, kind)] = to;
  }

  /** The table to fill with the cost of each peak in its range. */
  double[] peakCosts(int t) {
    return table(peakCost, t, most[at(t, PEAK)]);
  }

  /** The table to fill with the cost of the lanes of extra pallets, where they have their own. */
  double[] reserveCosts(int t) {
    return table(reserveCost, t, most[at(t, RESERVE)]);
  }

  private static double[] table(double[][] tables, int t, int last) {
    if (tables[t].length <= last) {
      tables[t] = new double[last + last / 2 + 1];
    }
    return tables[t];
  }

  /** The states visited so far. */
  long work() {
    return work;
  }

  /** The least cost from this opening stock, or {@link #NONE} if the ranges allow no path. */
  double cheapest(int openingStock) {
    opening = openingStock;
    left[0].start(opening);
    double fixed = 0;
    for (int t = 0; t < periods; t++) {
      int store = at(t, STORE);
      int reserve = at(t, RESERVE);
      int retrieve = at(t, RETRIEVE);
      if (!stored[t].store(
          left[t], least[store], most[store], unitCost[store], most[at(t, PEAK)])) {
        return NONE;
      }
      if (keepsExtra) {
        stored[t].keep(least[reserve], most[reserve], unitCost[reserve]);
        fixed += least[reserve] * unitCost[reserve];
      } else {
        fixed += cheapestReserve(t);
      }
      stored[t].charge(peakCost[t], least[at(t, PEAK)], most[at(t, PEAK)]);
      if (!left[t + 1].retrieve(
          stored[t],
          least[retrieve],
          most[retrieve],
          unitCost[retrieve],
          least[at(t, LEFT)],
          most[at(t, LEFT)])) {
        return NONE;
      }
      fixed += least[store] * unitCost[store] + least[retrieve] * unitCost[retrieve];
      work += 10 + stored[t].size();
    }
    return fixed + left[periods].findCheapest();
  }

  private double cheapestReserve(int t) {
    double best = NONE;
    int place = at(t, RESERVE);
    for (int pallets = least[place]; pallets <= most[place]; pallets++) {
      double cost = pallets * unitCost[place] + reserveCost[t][pallets];
      if (cost < best) {
        best = cost;
        reserved[t] = pallets;
      }
    }
    return best;
  }

  /** The path whose cost {@link #cheapest} has just returned. */
  ClassPath trace() {
    int[] moves = new int[periods * KINDS];
    int stock = left[periods].cheapestStock();
    int kept = left[periods].cheapestKept();
    for (int t = periods - 1; t >= 0; t--) {
      moves[at(t, RETRIEVE)] = traceRetrieval(t, stock, kept);
      stock += moves[at(t, RETRIEVE)];
      traceArrivals(t, stock, kept, moves);
      stock -= moves[at(t, STORE)];
      kept -= keepsExtra ? moves[at(t, RESERVE)] : 0;
    }
    return new ClassPath(moves, opening, keepsExtra);
  }

  private int traceRetrieval(int t, int stock, int kept) {
    int place = at(t, RETRIEVE);
    int chosen = least[place];
    double best = NONE;
    for (int pallets = least[place]; pallets <= most[place]; pallets++) {
      double cost = stored[t].cost(stock + pallets, kept) + pallets * unitCost[place];
      if (cost < best) {
        best = cost;
        chosen = pallets;
      }
    }
    return chosen;
  }

  private void traceArrivals(int t, int stock, int kept, int[] moves) {
    int store = at(t, STORE);
    int reserve = at(t, RESERVE);
    double best = NONE;
    for (int extra = keepsExtra ? least[reserve] : 0;
        extra <= (keepsExtra ? most[reserve] : 0);
        extra++) {
      for (int pallets = least[store]; pallets <= most[store]; pallets++) {
        double cost =
            left[t].cost(stock - pallets, kept - extra)
                + pallets * unitCost[store]
                + extra * unitCost[reserve];
        if (cost < best) {
          best = cost;
          moves[store] = pallets;
          moves[reserve] = keepsExtra ? extra : reserved[t];
        }
      }
    }
  }
}
