package io.stackyard.lanes.formulation;

import io.stackyard.lanes.model.LaneClass;
import io.stackyard.lanes.search.simplex.Choice;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * All that products share, as rows with a limit and a penalty for each unit over it. Lanes, de
 * Ridder's (31), and the outfeed are hard rows, whose penalty only steers the search. The penalties
 * of time, (40), and of classes, (43), are part of the cost.
 */
public final class SharedRows {
  private static final double HARD_PALLETS = 10;

  public final Instance instance;
  public final double[] limits;
  public final double[] penalty;
  public final double hardPenalty;
  public final int hardRows;
  private final int[] levelled;
  private final int firstOutfeed;
  private final int firstLevel;

  public SharedRows(Instance instance) {
    this.instance = instance;
    int periods = instance.periods;
    List<LaneClass> classes = instance.classes;
    int[] marked =
        IntStream.range(0, classes.size()).filter(c -> classes.get(c).levelled()).toArray();
    levelled = instance.penalties.laneClass() > 0 && marked.length > 1 ? marked : new int[0];
    firstOutfeed = classes.size() * periods;
    hardRows =
        firstOutfeed + (instance.outfeed > 0 && instance.outfeed < Integer.MAX_VALUE ? periods : 0);
    firstLevel = hardRows + (instance.penalties.time() > 0 ? periods : 0);
    limits = new double[firstLevel + levelled.length * periods];
    penalty = new double[limits.length];
    hardPenalty = HARD_PALLETS * instance.deepest() * instance.palletCost;
    for (int c = 0; c < classes.size(); c++) {
      Arrays.fill(limits, laneRow(c, 0), laneRow(c + 1, 0), classes.get(c).lanes());
    }
    Arrays.fill(limits, firstOutfeed, hardRows, instance.outfeed);
    Arrays.fill(limits, hardRows, firstLevel, instance.meanActivity());
    Arrays.fill(penalty, 0, hardRows, hardPenalty);
    Arrays.fill(penalty, hardRows, firstLevel, instance.penalties.time());
    Arrays.fill(penalty, firstLevel, penalty.length, instance.penalties.laneClass());
  }

  public int laneRow(int laneClass, int t) {
    return laneClass * instance.periods + t;
  }

  public boolean limitsOutfeed() {
    return hardRows > firstOutfeed;
  }

  public int outfeedRow(int t) {
    return firstOutfeed + t;
  }

  /** A product's plan with its own cost and its use of the rows. */
  public Choice<ProductPlan> choice(ProductFlows item, ProductPlan plan) {
    double[] use = new double[limits.length];
    double cost = 0;
    int retrieved = 0;
    for (int t = 0; t < instance.periods; t++) {
      int activity = 0;
      for (int c = 0; c < item.stock.length; c++) {
        ClassPath path = plan.in(c);
        cost +=
            (path.store(t) + path.reserve(t)) * item.storeCost[c]
                + path.retrieve(t) * instance.classes.get(c).retrieveCost();
        use[laneRow(c, t)] = instance.lanes(c, path, t);
        activity += path.store(t) + path.retrieve(t);
        retrieved += path.retrieve(t);
      }
      if (limitsOutfeed()) {
        use[outfeedRow(t)] = retrieved - item.due[t];
      }
      if (firstLevel > hardRows) {
        use[hardRows + t] = activity;
      }
      for (int k = 0; k < levelled.length; k++) {
        use[levelRow(t) + k] = plan.in(levelled[k]).store(t) + plan.in(levelled[k]).retrieve(t);
      }
      centre(use, levelRow(t));
    }
    return new Choice<>(plan, cost, use);
  }

  /** What the prices of the levelling rows charge for one pallet in or out, by lane row. */
  public double[] movePrices(double[] prices) {
    double[] centred = prices.clone();
    double[] move = new double[firstOutfeed];
    for (int t = 0; t < instance.periods; t++) {
      for (int c = 0; firstLevel > hardRows && c < instance.classes.size(); c++) {
        move[laneRow(c, t)] = prices[hardRows + t];
      }
      centre(centred, levelRow(t));
      for (int k = 0; k < levelled.length; k++) {
        move[laneRow(levelled[k], t)] += centred[levelRow(t) + k];
      }
    }
    return move;
  }

  /** Names each levelling row that a pallet in or out of a class counts in, with its weight. */
  public void forEachLevelling(int laneClass, int t, BiConsumer<Integer, Double> row) {
    if (firstLevel > hardRows) {
      row.accept(hardRows + t, 1.0);
    }
    for (int k = 0; instance.classes.get(laneClass).levelled() && k < levelled.length; k++) {
      row.accept(levelRow(t) + k, (levelled[k] == laneClass ? 1 : 0) - 1.0 / levelled.length);
    }
  }

  private int levelRow(int t) {
    return firstLevel + t * levelled.length;
  }

  /** Takes their mean off one period's values of the levelled classes. */
  private void centre(double[] values, int first) {
    double sum = 0;
    for (int k = 0; k < levelled.length; k++) {
      sum += values[first + k];
    }
    for (int k = 0; k < levelled.length; k++) {
      values[first + k] -= sum / levelled.length;
    }
  }
}
