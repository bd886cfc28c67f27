package io.stackyard.lanes.search;

import io.stackyard.lanes.formulation.Instance;
import io.stackyard.lanes.formulation.LaneIncumbent;
import io.stackyard.lanes.formulation.ProductFlows;
import io.stackyard.lanes.formulation.SharedRows;
import io.stackyard.lanes.model.LaneClass;
import io.stackyard.solver.NoPlanException;
import java.util.ArrayList;
import java.util.List;

/** Says why a week has no plan, by period and by the product or lanes that are short. */
final class Shortage {
  private static final int MOST_NAMED = 3;

  private Shortage() {}

  /**
   * Counts pallets and lanes, which proves most shortages with no search.
   *
   * @throws NoPlanException with the first period that is short
   */
  static void ruleOut(Instance instance) {
    for (int t = 0; t < instance.periods; t++) {
      lanesSuffice(instance, t);
      stockSuffices(instance, t);
    }
  }

  private static void stockSuffices(Instance instance, int t) {
    List<String> shortages =
        instance.items.stream()
            .filter(item -> item.due[t] > item.received[t])
            .map(
                item ->
                    "product %s is short by %s: its demand so far is %s, and its stock and supply come to %s"
                        .formatted(
                            item.name,
                            count(item.due[t] - item.received[t], "pallet"),
                            item.due[t],
                            item.received[t]))
            .toList();
    if (!shortages.isEmpty()) {
      throw NoPlanException.proven("In period " + (t + 1) + ", " + some(shortages) + ".");
    }
  }

  private static void lanesSuffice(Instance instance, int t) {
    long lanes = instance.classes.stream().mapToLong(LaneClass::lanes).sum();
    long places = instance.classes.stream().mapToLong(c -> (long) c.lanes() * c.depth()).sum();
    int depth =
        instance.classes.stream()
            .filter(c -> c.lanes() > 0)
            .mapToInt(LaneClass::depth)
            .max()
            .orElse(1);
    long lanesNeeded = 0;
    long pallets = 0;
    long early = 0;
    for (ProductFlows item : instance.items) {
      int ahead = instance.mostRetrieved(item, t - 1) - item.dueBefore(t);
      int apart = instance.keepsExtra ? 0 : item.extra[t];
      lanesNeeded += (item.mostHeld(t) - ahead + depth - 1) / depth + (apart + depth - 1) / depth;
      pallets += item.mostHeld(t) + apart;
      early += ahead;
    }
    pallets -= Math.min(early, instance.outfeed);
    if (lanesNeeded > lanes) {
      throw NoPlanException.proven(
          "In period %s, the pallets need at least %s, and all classes together have %s."
              .formatted(t + 1, count(lanesNeeded, "lane"), lanes));
    }
    if (pallets > places) {
      throw NoPlanException.proven(
          "In period %s, at least %s must stand in the lanes, which hold %s."
              .formatted(t + 1, count(pallets, "pallet"), places));
    }
  }

  /** For a search that ended without a draft that fits. It names what its best draft lacks. */
  static NoPlanException after(SharedRows rows, LaneIncumbent incumbent) {
    Instance instance = rows.instance;
    double[] room = incumbent.draft().roomWithout();
    List<String> shortages = new ArrayList<>();
    for (int t = 0; t < instance.periods; t++) {
      for (int c = 0; c < instance.classes.size(); c++) {
        if (room[rows.laneRow(c, t)] < 0) {
          shortages.add(
              "%s in class %s in period %s"
                  .formatted(
                      count((long) -room[rows.laneRow(c, t)], "lane"),
                      instance.classes.get(c).name(),
                      t + 1));
        }
      }
      if (rows.limitsOutfeed() && room[rows.outfeedRow(t)] < 0) {
        shortages.add(
            count((long) -room[rows.outfeedRow(t)], "outfeed place") + " in period " + (t + 1));
      }
    }
    String lack = "The closest attempt lacks " + some(shortages) + ".";
    return incumbent.impossible()
        ? NoPlanException.proven(
            "The lanes cannot hold the pallets, however they are shared out. " + lack)
        : NoPlanException.noneFound(
            lack + " A plan may still exist: try the method best, with more time.");
  }

  private static String some(List<String> all) {
    String named = String.join("; ", all.subList(0, Math.min(MOST_NAMED, all.size())));
    return all.size() > MOST_NAMED ? named + "; and " + (all.size() - MOST_NAMED) + " more" : named;
  }

  private static String count(long number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }
}
