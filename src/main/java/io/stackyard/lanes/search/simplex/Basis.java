package io.stackyard.lanes.search.simplex;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The basis of Dantzig and Van Slyke's generalised upper bounding. Each block has one key choice
 * that stands outside the matrix, so the inverse has only the size of the shared rows.
 */
final class Basis<T> {
  private static final double SMALLEST_PIVOT = 1e-7;
  private static final double LEEWAY = 1e-9;

  /** A choice of a block, or else the slack of a row: over its limit (-1) or under it (+1). */
  record Variable<T>(@Nullable Choice<T> choice, int index, int sign) {
    boolean isIn(int block) {
      return choice != null && index == block;
    }
  }

  final List<Choice<T>> keys;
  final List<Variable<T>> basic = new ArrayList<>();
  final double[][] inverse;
  final double[] value;
  private final double[] direction;
  private final double[] keyRate;
  private final double[] keyValue;
  private int enteringBlock;

  /** Starts from the keys, with slacks for all that they leave over or under the limits. */
  Basis(List<Choice<T>> keys, double[] limits) {
    int rows = limits.length;
    this.keys = new ArrayList<>(keys);
    inverse = new double[rows][rows];
    value = limits.clone();
    direction = new double[rows];
    keyRate = new double[keys.size()];
    keyValue = new double[keys.size()];
    keys.forEach(key -> key.addTo(value, -1));
    for (int row = 0; row < rows; row++) {
      int sign = value[row] < 0 ? -1 : 1;
      basic.add(new Variable<>(null, row, sign));
      inverse[row][row] = sign;
      value[row] *= sign;
    }
  }

  /** Brings a variable in, and moves the prices so that its reduced cost becomes 0. */
  boolean enter(Variable<T> entering, double reducedCost, double[] prices) {
    aim(entering);
    double step = longestStep();
    int leaving = -1;
    int leavingKey = -1;
    double largest = SMALLEST_PIVOT;
    // Harris's second pass: of all that reach 0 within the step, the largest pivot is the safest.
    for (int i = 0; i <= value.length; i++) {
      Variable<T> variable = i < value.length ? basic.get(i) : entering;
      if (i < value.length && direction[i] > largest && value[i] <= step * direction[i]) {
        largest = direction[i];
        leaving = i;
        leavingKey = -1;
      }
      int block = variable.index();
      if (variable.choice() != null
          && keyRate[block] > largest
          && keyValue[block] <= step * keyRate[block]) {
        largest = keyRate[block];
        leavingKey = block;
      }
    }
    if (leavingKey >= 0) {
      leaving = demoteKey(leavingKey);
      if (leaving < 0) {
        advance(1);
        keys.set(leavingKey, Objects.requireNonNull(entering.choice()));
        return true;
      }
    }
    if (leaving >= 0) {
      pivot(leaving, entering);
      subtract(prices, inverse[leaving], reducedCost);
    }
    return leaving >= 0;
  }

  /** Works out how fast each basic variable and each key falls as the entering one rises. */
  private void aim(Variable<T> entering) {
    Choice<T> choice = entering.choice();
    for (int i = 0; i < value.length; i++) {
      direction[i] =
          choice == null
              ? entering.sign() * inverse[i][entering.index()]
              : choice.useAt(inverse[i]) - keys.get(entering.index()).useAt(inverse[i]);
      if (basic.get(i).choice() != null) {
        keyRate[basic.get(i).index()] = 0;
        keyValue[basic.get(i).index()] = 1;
      }
    }
    if (choice != null) {
      keyRate[entering.index()] = 1;
      keyValue[entering.index()] = 1;
    }
    for (int i = 0; i < value.length; i++) {
      if (basic.get(i).choice() != null) {
        keyRate[basic.get(i).index()] -= direction[i];
        keyValue[basic.get(i).index()] -= value[i];
      }
    }
    enteringBlock = choice == null ? -1 : entering.index();
  }

  private double longestStep() {
    double step =
        enteringBlock < 0
            ? Double.POSITIVE_INFINITY
            : reach(keyValue[enteringBlock], keyRate[enteringBlock]);
    for (int i = 0; i < value.length; i++) {
      step = Math.min(step, reach(value[i], direction[i]));
      if (basic.get(i).choice() != null) {
        int block = basic.get(i).index();
        step = Math.min(step, reach(keyValue[block], keyRate[block]));
      }
    }
    return step;
  }

  private static double reach(double value, double rate) {
    return rate > SMALLEST_PIVOT ? (Math.max(0, value) + LEEWAY) / rate : Double.POSITIVE_INFINITY;
  }

  /** Swaps a key with another basic choice of its block. Returns the key's new place, or -1. */
  private int demoteKey(int block) {
    int place = -1;
    for (int i = 0; i < value.length; i++) {
      if (!basic.get(i).isIn(block)) {
        continue;
      }
      if (place < 0) {
        place = i;
        scale(inverse[place], -1);
      } else {
        subtract(inverse[place], inverse[i], 1);
      }
    }
    if (place >= 0) {
      keys.set(block, Objects.requireNonNull(basic.get(place).choice()));
      value[place] = keyValue[block];
      direction[place] = keyRate[block];
    }
    return place;
  }

  private void pivot(int leaving, Variable<T> entering) {
    double step = Math.max(0, value[leaving]) / direction[leaving];
    advance(step);
    value[leaving] = step;
    scale(inverse[leaving], 1 / direction[leaving]);
    for (int i = 0; i < value.length; i++) {
      if (i != leaving && Math.abs(direction[i]) > 1e-13) {
        subtract(inverse[i], inverse[leaving], direction[i]);
      }
    }
    basic.set(leaving, entering);
  }

  private void advance(double step) {
    subtract(value, direction, step);
  }

  static void subtract(double[] from, double[] row, double times) {
    for (int k = 0; k < from.length; k++) {
      from[k] -= times * row[k];
    }
  }

  private static void scale(double[] row, double by) {
    for (int k = 0; k < row.length; k++) {
      row[k] *= by;
    }
  }
}
