package io.stackyard.stacks.search;

import io.stackyard.stacks.model.Day;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Sorts pieces into types. Two pieces are of one type if every product that could use them gets the
 * same room from both, pays the same δ, and may enter and leave them alike. The proof counts types
 * instead of naming stacks.
 */
final class PieceTypes {
  private final Instance instance;
  private final int[] largestNeed;
  private final Map<List<Long>, Integer> byKey = new HashMap<>();
  private final Map<Long, Integer> byInterval = new HashMap<>();
  private final List<Cut> examples = new ArrayList<>();
  private final List<Long> leastLoss = new ArrayList<>();
  private final List<List<Cut>> cuts = new ArrayList<>();

  /** A place where a stretch can give a piece of a type. The end is the first cell after it. */
  record Cut(int start, int end, int type) {}

  PieceTypes(Instance instance) {
    this.instance = instance;
    largestNeed = new int[instance.fits.size()];
    for (int product = 0; product < instance.products(); product++) {
      int fit = instance.fitIndex(product);
      largestNeed[fit] = Math.max(largestNeed[fit], instance.day.need(product));
    }
    for (int stretch = 0; stretch < instance.stretches(); stretch++) {
      cuts.add(new ArrayList<>());
    }
  }

  int count() {
    return leastLoss.size();
  }

  /** The room that any piece of this type takes at the least: its grounds and inner tops. */
  long leastLoss(int type) {
    return leastLoss.get(type);
  }

  /** A stretch in which this type lies. */
  int stretch(int type) {
    return instance.stretchOf[examples.get(type).start];
  }

  /** Every place in a stretch where a type that was asked for lies. */
  List<Cut> cuts(int stretch) {
    return cuts.get(stretch);
  }

  /**
   * The type of a piece that products share. In an even stretch it starts at the stretch's first
   * cell.
   */
  int shared(int start, int end) {
    long interval = (long) start * (instance.cells + 1) + end;
    Integer known = byInterval.get(interval);
    if (known != null) {
      return known;
    }
    List<Long> key = new ArrayList<>();
    for (int fit = 0; fit < largestNeed.length; fit++) {
      describe(fit, start, end, key);
    }
    // A whole stretch spoils no top. Keeping such pieces apart gives the proof a count to branch
    // on.
    int stretch = instance.stretchOf[start];
    key.add(
        instance.stretchStart[stretch + 1] - instance.stretchStart[stretch] == end - start
            ? 1L
            : 0L);
    describeOrder(start, end, key);
    byKey.putIfAbsent(key, count());
    int type = byKey.getOrDefault(key, Day.NONE);
    byInterval.put(interval, type);
    int lastShift = instance.isEven(stretch) ? instance.stretchStart[stretch + 1] - end : 0;
    for (int shift = 0; shift <= lastShift; shift++) {
      register(new Cut(start + shift, end + shift, type));
    }
    return type;
  }

  /** A new type for one product's piece at a pin, or beside its open stack. */
  int exclusive(int start, int end) {
    int type = count();
    register(new Cut(start, end, type));
    return type;
  }

  private void register(Cut cut) {
    long loss = instance.room(cut.start, cut.end);
    if (cut.type == count()) {
      leastLoss.add(loss);
      examples.add(cut);
    }
    leastLoss.set(cut.type, Math.min(loss, leastLoss.get(cut.type)));
    cuts.get(instance.stretchOf[cut.start]).add(cut);
  }

  private void describeOrder(int start, int end, List<Long> key) {
    boolean forwards = true;
    boolean backwards = true;
    for (int cell = start + 1; cell < end; cell++) {
      forwards &= instance.zones.allow(cell - 1, cell);
      backwards &= instance.zones.allow(cell, cell - 1);
    }
    key.add((long) instance.zones.of(start));
    key.add((long) instance.zones.of(end - 1));
    key.add((forwards ? 1L : 0L) + (backwards ? 2L : 0L));
  }

  private void describe(int index, int start, int end, List<Long> key) {
    Instance.Fit fit = instance.fits.get(index);
    // Under P, a piece may need its end cell to lead on, and not for its room.
    boolean useful =
        instance.day.successors().restricted() || fit.isMinimal(start, end, largestNeed[index]);
    for (int cell = start; cell < end; cell++) {
      useful &= fit.ground[cell] > 0;
    }
    key.add(useful ? Math.min(largestNeed[index], fit.room(start, end)) : 0);
    key.add(useful ? fit.penalty(start, end) : 0);
  }
}
