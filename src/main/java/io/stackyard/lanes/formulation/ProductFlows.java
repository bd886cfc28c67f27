package io.stackyard.lanes.formulation;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One product's stock and flows under the chosen kind of supply. Periods count from 0. */
public final class ProductFlows {
  public final int index;
  public final String name;

  /** By class: the opening stock, and what storing a pallet costs with the turnover term. */
  public final int[] stock;

  public final double[] storeCost;

  /** By period. */
  public final int[] supply;

  public final int[] extra;
  public final int[] demand;

  /** By period, from the start to its end: the demand, and the stock plus the supply. */
  public final int[] due;

  public final int[] received;

  /** By period: the extra pallets that share the product's lanes by then. */
  public final int[] kept;

  ProductFlows(int index, String name, double[] storeCost, int periods) {
    this.index = index;
    this.name = name;
    this.storeCost = storeCost;
    stock = new int[storeCost.length];
    supply = new int[periods];
    extra = new int[periods];
    demand = new int[periods];
    due = new int[periods];
    received = new int[periods];
    kept = new int[periods];
  }

  /** Works out the running totals, once the rows are in. */
  void accumulate(boolean keepsExtra) {
    for (int t = 0; t < due.length; t++) {
      due[t] = dueBefore(t) + demand[t];
      received[t] = (t == 0 ? Arrays.stream(stock).sum() : received[t - 1]) + supply[t];
      kept[t] = keepsExtra ? (t == 0 ? 0 : kept[t - 1]) + extra[t] : 0;
    }
  }

  public int dueBefore(int t) {
    return t == 0 ? 0 : due[t - 1];
  }

  public int totalDemand() {
    return dueBefore(due.length);
  }

  /** The pallets that it has or gets over all periods. */
  public int volume() {
    return received[received.length - 1];
  }

  /** The pallets in its lanes between storing and retrieving, if none has left early. */
  public int mostHeld(int t) {
    return received[t] + kept[t] - dueBefore(t);
  }

  /** The number of states that the pricing visits at most in one class. */
  public double states() {
    return IntStream.range(0, due.length)
        .mapToDouble(t -> (kept[t] + 1.0) * (mostHeld(t) - kept[t] + 1) + extra[t])
        .sum();
  }
}
