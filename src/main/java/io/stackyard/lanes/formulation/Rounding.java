package io.stackyard.lanes.formulation;

import static io.stackyard.lanes.formulation.ClassPath.KINDS;
import static io.stackyard.lanes.formulation.ClassPath.RESERVE;
import static io.stackyard.lanes.formulation.ClassPath.RETRIEVE;
import static io.stackyard.lanes.formulation.ClassPath.STORE;
import static io.stackyard.lanes.formulation.ClassPath.at;

import java.util.Arrays;

/** Turns one product's fractional moves into whole pallets that meet its supply and demand. */
public final class Rounding {
  private static final double NEARLY = 1e-6;

  private Rounding() {}

  /** Takes the moves of each class, laid out as in {@link ClassPath}. */
  public static ProductPlan of(Instance instance, ProductFlows item, double[][] mean) {
    int classes = mean.length;
    int[][] moves = new int[classes][instance.periods * KINDS];
    int[] held = item.stock.clone();
    int[] unlimited = new int[classes];
    Arrays.fill(unlimited, Integer.MAX_VALUE);
    // Each class is owed what earlier rounding took from it, so that its stock stays near the mean.
    double[] owed = new double[classes];
    double[] wanted = new double[classes];
    double meanRetrieved = 0;
    int retrieved = 0;
    for (int t = 0; t < instance.periods; t++) {
      for (int kind = STORE; kind <= RETRIEVE; kind++) {
        int sign = kind == RETRIEVE ? -1 : 1;
        for (int c = 0; c < classes; c++) {
          wanted[c] = mean[c][at(t, kind)] + sign * owed[c];
          meanRetrieved += kind == RETRIEVE ? mean[c][at(t, kind)] : 0;
        }
        int target =
            Math.max(
                Math.max(retrieved, item.due[t]),
                Math.min((int) (meanRetrieved + NEARLY), instance.mostRetrieved(item, t)));
        int total =
            kind == STORE ? item.supply[t] : kind == RESERVE ? item.extra[t] : target - retrieved;
        int[] shares = apportion(total, wanted, kind == RETRIEVE ? held : unlimited);
        retrieved += kind == RETRIEVE ? total : 0;
        for (int c = 0; c < classes; c++) {
          moves[c][at(t, kind)] = shares[c];
          held[c] += kind == RESERVE ? 0 : sign * shares[c];
          owed[c] = sign * (wanted[c] - shares[c]);
        }
      }
    }
    return ProductPlan.of(instance, item, moves);
  }

  /** Shares out a total by largest remainders, within each class's most. */
  private static int[] apportion(int total, double[] wanted, int[] most) {
    int[] shares = new int[wanted.length];
    int rest = total;
    for (int c = 0; c < shares.length; c++) {
      shares[c] = Math.min(rest, Math.min(most[c], (int) Math.max(0, wanted[c] + NEARLY)));
      rest -= shares[c];
    }
    while (rest > 0) {
      int neediest = -1;
      for (int c = 0; c < shares.length; c++) {
        if (shares[c] < most[c]
            && (neediest < 0 || wanted[c] - shares[c] > wanted[neediest] - shares[neediest])) {
          neediest = c;
        }
      }
      int pallets = Math.min(most[neediest] - shares[neediest], Math.max(1, rest / shares.length));
      shares[neediest] += pallets;
      rest -= pallets;
    }
    return shares;
  }
}
