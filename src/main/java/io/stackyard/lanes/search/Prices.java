package io.stackyard.lanes.search;

import io.stackyard.lanes.formulation.ClassPath;
import io.stackyard.lanes.formulation.Instance;
import io.stackyard.lanes.formulation.ProductFlows;
import io.stackyard.lanes.formulation.ProductPlan;
import io.stackyard.lanes.formulation.SharedRows;
import java.util.Arrays;

/** What one product pays, given a price for each shared row and the room that the others leave. */
final class Prices {
  final SharedRows rows;
  final double[] byRow;
  private final Instance instance;
  private final double[] room;
  private final double travelWeight;
  private final double[] move;
  private final double[] retrieve;

  Prices(SharedRows rows, double[] byRow, double[] room) {
    this(rows, byRow, room, 1);
  }

  private Prices(SharedRows rows, double[] byRow, double[] room, double travelWeight) {
    this.rows = rows;
    this.byRow = byRow;
    this.room = room;
    this.travelWeight = travelWeight;
    instance = rows.instance;
    move = rows.movePrices(byRow);
    retrieve = new double[move.length];
    double waiting = 0;
    for (int t = instance.periods - 1; t >= 0; t--) {
      waiting += rows.limitsOutfeed() ? byRow[rows.outfeedRow(t)] : 0;
      for (int c = 0; c < instance.classes.size(); c++) {
        int row = rows.laneRow(c, t);
        retrieve[row] = travelWeight * instance.classes.get(c).retrieveCost() + move[row] + waiting;
      }
    }
  }

  /** Prices for the hard rows alone. A bound above 0 at these proves that no plan fits (Farkas). */
  Prices ofRoomAlone() {
    double[] hard = byRow.clone();
    Arrays.fill(hard, rows.hardRows, hard.length, 0);
    return new Prices(rows, hard, room, 0);
  }

  /** What to add to the products' least costs to get the Lagrangian bound. */
  double constant() {
    double sum = 0;
    for (int row = 0; row < byRow.length; row++) {
      sum -= byRow[row] * rows.limits[row];
    }
    // A retrieval is charged for the outfeed to the last period, though it leaves it when due.
    for (int t = 0; rows.limitsOutfeed() && t < instance.periods; t++) {
      for (ProductFlows item : instance.items) {
        sum -= byRow[rows.outfeedRow(t)] * item.due[t];
      }
    }
    return sum;
  }

  double store(ProductFlows item, int c, int t) {
    return reserve(item, c) + move[rows.laneRow(c, t)];
  }

  double reserve(ProductFlows item, int c) {
    return travelWeight * item.storeCost[c];
  }

  double retrieve(int c, int t) {
    return retrieve[rows.laneRow(c, t)];
  }

  double lane(int c, int t) {
    return byRow[rows.laneRow(c, t)];
  }

  /** The price of some lanes, with the penalty for those beyond the room. */
  double lanes(int c, int t, int lanes) {
    int row = rows.laneRow(c, t);
    return byRow[row] * lanes + (lanes > room[row] ? rows.hardPenalty * (lanes - room[row]) : 0);
  }

  /** The penalty for pallets ahead of demand that the outfeed has no room for. */
  double ahead(int t, int pallets) {
    return rows.limitsOutfeed()
        ? rows.hardPenalty * Math.max(0, pallets - room[rows.outfeedRow(t)])
        : 0;
  }

  double moves(ProductFlows item, int c, ClassPath path) {
    double cost = 0;
    for (int t = 0; !path.idle() && t < instance.periods; t++) {
      cost +=
          path.store(t) * store(item, c, t)
              + path.reserve(t) * reserve(item, c)
              + path.retrieve(t) * retrieve(c, t);
    }
    return cost;
  }

  double of(ProductFlows item, int c, ClassPath path) {
    double cost = moves(item, c, path);
    for (int t = 0; t < instance.periods; t++) {
      cost += lanes(c, t, instance.lanes(c, path, t));
    }
    return cost;
  }

  double of(ProductFlows item, ProductPlan plan) {
    double cost = 0;
    for (int c = 0; c < item.stock.length; c++) {
      cost += of(item, c, plan.in(c));
    }
    for (int t = 0, retrieved = 0; rows.limitsOutfeed() && t < instance.periods; t++) {
      retrieved += plan.retrieved(t);
      cost += ahead(t, retrieved - item.due[t]);
    }
    return cost;
  }
}
