package io.stackyard.lanes.search;

import io.stackyard.lanes.formulation.Instance;
import io.stackyard.lanes.formulation.LaneIncumbent;
import io.stackyard.lanes.formulation.ProductFlows;
import io.stackyard.lanes.formulation.SharedRows;
import io.stackyard.lanes.model.LaneClass;
import io.stackyard.lanes.model.LaneRefusal;
import io.stackyard.message.Message;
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
    List<Message> shortages =
        instance.items.stream()
            .filter(item -> item.due[t] > item.received[t])
            .map(
                item ->
                    LaneRefusal.PRODUCT_SHORT.message(
                        item.name,
                        count(
                            item.due[t] - item.received[t],
                            LaneRefusal.ONE_PALLET,
                            LaneRefusal.PALLETS),
                        item.due[t],
                        item.received[t]))
            .toList();
    if (!shortages.isEmpty()) {
      throw NoPlanException.proven(LaneRefusal.SHORT_IN_PERIOD.message(t + 1, some(shortages)));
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
          LaneRefusal.TOO_FEW_LANES.message(
              t + 1, count(lanesNeeded, LaneRefusal.ONE_LANE, LaneRefusal.LANES), lanes));
    }
    if (pallets > places) {
      throw NoPlanException.proven(
          LaneRefusal.TOO_FEW_PLACES.message(
              t + 1, count(pallets, LaneRefusal.ONE_PALLET, LaneRefusal.PALLETS), places));
    }
  }

  /** For a search that ended without a draft that fits. It names what its best draft lacks. */
  static NoPlanException after(SharedRows rows, LaneIncumbent incumbent) {
    Instance instance = rows.instance;
    double[] room = incumbent.draft().roomWithout();
    List<Message> shortages = new ArrayList<>();
    for (int t = 0; t < instance.periods; t++) {
      for (int c = 0; c < instance.classes.size(); c++) {
        if (room[rows.laneRow(c, t)] < 0) {
          shortages.add(
              LaneRefusal.LACK_IN_CLASS.message(
                  count((long) -room[rows.laneRow(c, t)], LaneRefusal.ONE_LANE, LaneRefusal.LANES),
                  instance.classes.get(c).name(),
                  t + 1));
        }
      }
      if (rows.limitsOutfeed() && room[rows.outfeedRow(t)] < 0) {
        shortages.add(
            LaneRefusal.LACK_IN_PERIOD.message(
                count(
                    (long) -room[rows.outfeedRow(t)],
                    LaneRefusal.ONE_OUTFEED_PLACE,
                    LaneRefusal.OUTFEED_PLACES),
                t + 1));
      }
    }
    Message lack = LaneRefusal.CLOSEST_ATTEMPT.message(some(shortages));
    return incumbent.impossible()
        ? NoPlanException.proven(LaneRefusal.LANES_CANNOT_HOLD.message(lack))
        : NoPlanException.noneFound(LaneRefusal.PLAN_MAY_EXIST.message(lack));
  }

  private static Message some(List<Message> all) {
    Message named = Message.join("; ", all.subList(0, Math.min(MOST_NAMED, all.size())));
    return all.size() > MOST_NAMED
        ? LaneRefusal.AND_MORE.message(named, all.size() - MOST_NAMED)
        : named;
  }

  private static Message count(long number, LaneRefusal one, LaneRefusal many) {
    return number == 1 ? one.message() : many.message(number);
  }
}
