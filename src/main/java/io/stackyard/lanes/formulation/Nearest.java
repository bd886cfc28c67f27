package io.stackyard.lanes.formulation;

import static io.stackyard.lanes.formulation.ClassPath.KINDS;
import static io.stackyard.lanes.formulation.ClassPath.RESERVE;
import static io.stackyard.lanes.formulation.ClassPath.RETRIEVE;
import static io.stackyard.lanes.formulation.ClassPath.STORE;
import static io.stackyard.lanes.formulation.ClassPath.at;

import io.stackyard.lanes.model.Racks;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The baseline: each pallet goes to the cheapest class with room, and leaves from the cheapest
 * class that has one. Given a guide, it follows that as far as there is room, which mends a draft.
 */
public final class Nearest {
  private final Instance instance;
  private final @Nullable LaneDraft guide;
  private final int products;
  private final int[] byStoreCost;
  private final int[] byRetrieveCost;
  private final int[][][] moves;
  private final int[][] kept;
  private final int[] retrieved;
  private final int[] guideRetrieved;

  /** Its second half holds the extra pallets that have lanes of their own. */
  private final Racks racks;

  private Nearest(Instance instance, @Nullable LaneDraft guide) {
    this.instance = instance;
    this.guide = guide;
    products = instance.items.size();
    int classes = instance.classes.size();
    byStoreCost = Racks.byStoreCost(instance.classes);
    byRetrieveCost = Racks.byRetrieveCost(instance.classes);
    moves = new int[products][classes][instance.periods * KINDS];
    kept = new int[products][classes];
    retrieved = new int[products];
    guideRetrieved = new int[products];
    int[][] opening = new int[2 * products][];
    Arrays.setAll(
        opening, p -> p < products ? instance.items.get(p).stock.clone() : new int[classes]);
    racks = new Racks(instance.classes, opening);
  }

  /** Pallets that find no room overfill a class, so the draft may not fit. */
  public static LaneDraft plan(SharedRows rows, @Nullable LaneDraft guide) {
    Nearest nearest = new Nearest(rows.instance, guide);
    for (int t = 0; t < rows.instance.periods; t++) {
      nearest.store(t);
      nearest.retrieve(t);
    }
    return LaneDraft.of(
        rows, item -> ProductPlan.of(rows.instance, item, nearest.moves[item.index]));
  }

  private void store(int t) {
    int[][] waiting = new int[products][];
    for (ProductFlows item : instance.items) {
      waiting[item.index] = new int[] {item.supply[t], item.extra[t]};
    }
    for (boolean guided : new boolean[] {true, false}) {
      for (int kind = STORE; kind <= RESERVE; kind++) {
        for (int p = 0; p < products; p++) {
          for (int c : byStoreCost) {
            int wanted =
                Math.min(waiting[p][kind], guided ? advised(p, c, at(t, kind)) : Integer.MAX_VALUE);
            waiting[p][kind] -= put(p, c, t, kind, Math.min(wanted, racks.room(rack(p, kind), c)));
          }
          if (!guided && waiting[p][kind] > 0) {
            put(p, roomiest(), t, kind, waiting[p][kind]);
          }
        }
      }
    }
  }

  private int roomiest() {
    return IntStream.range(0, byStoreCost.length)
        .boxed()
        .max(
            Comparator.comparingInt(
                c -> instance.classes.get(c).lanes() * instance.classes.get(c).depth()))
        .orElseThrow();
  }

  private int put(int p, int c, int t, int kind, int pallets) {
    racks.add(rack(p, kind), c, pallets);
    moves[p][c][at(t, kind)] += pallets;
    kept[p][c] += kind == RESERVE && instance.keepsExtra ? pallets : 0;
    return pallets;
  }

  private int rack(int p, int kind) {
    return kind == RESERVE && !instance.keepsExtra ? products + p : p;
  }

  private void retrieve(int t) {
    long outfeed = instance.outfeed;
    for (ProductFlows item : instance.items) {
      outfeed -= Math.max(0, retrieved[item.index] - item.due[t]);
    }
    for (ProductFlows item : instance.items) {
      int p = item.index;
      guideRetrieved[p] += guide == null ? 0 : guide.choice(p).what().retrieved(t);
      int least = Math.max(retrieved[p], item.due[t]);
      int early =
          (int)
              Math.max(
                  0,
                  Math.min(
                      outfeed,
                      Math.min(guideRetrieved[p], instance.mostRetrieved(item, t)) - least));
      outfeed -= early;
      for (int c : byRetrieveCost) {
        take(p, c, t, Math.min(least + early - retrieved[p], advised(p, c, at(t, RETRIEVE))));
      }
      for (int c : byRetrieveCost) {
        take(p, c, t, least + early - retrieved[p]);
        racks.add(products + p, c, -racks.pallets(products + p, c));
      }
    }
  }

  private void take(int p, int c, int t, int most) {
    int pallets = Math.min(most, racks.pallets(p, c) - kept[p][c]);
    racks.add(p, c, -pallets);
    moves[p][c][at(t, RETRIEVE)] += pallets;
    retrieved[p] += pallets;
  }

  private int advised(int p, int c, int place) {
    return guide == null ? 0 : guide.choice(p).what().in(c).amount(place);
  }
}
