package io.stackyard.rolls.search.relocation;

import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.search.IntList;
import io.stackyard.rolls.search.Yard;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A final stock under construction, in which no roll moves twice. Each strip keeps the back of what
 * it held at the start, and the rolls that move in stand in front of that. Changes are tried, then
 * kept or taken back.
 */
final class TargetStock {
  static final int NONE = -1;

  private final Yard yard;
  private final int[][] start;
  private final int[] home;
  private final int[] homePosition;
  private final int[] kept;
  private int moves;

  private final IntList lifted = new IntList();
  private final IntList touched = new IntList();
  private final boolean[] isTouched;
  private final int[] savedRolls;
  private final int[] savedFrom;
  private final int[] savedHeight;
  private final int[] savedKept;
  private int saved;

  /** The target changes the yard. */
  TargetStock(Yard yard) {
    this.yard = yard;
    RollStock stock = yard.stock();
    start = IntStream.range(0, yard.strips()).mapToObj(stock::rolls).toArray(int[][]::new);
    int rolls = yard.warehouse().rolls().size();
    home = IntStream.range(0, rolls).map(yard::stripOf).toArray();
    homePosition = IntStream.range(0, rolls).map(yard::positionOf).toArray();
    kept = Stream.of(start).mapToInt(strip -> strip.length).toArray();
    isTouched = new boolean[start.length];
    savedRolls = new int[rolls];
    savedFrom = new int[start.length];
    savedHeight = new int[start.length];
    savedKept = new int[start.length];
  }

  Yard yard() {
    return yard;
  }

  int moves() {
    return moves;
  }

  int[] start(int strip) {
    return start[strip];
  }

  int home(int roll) {
    return home[roll];
  }

  int homePosition(int roll) {
    return homePosition[roll];
  }

  int kept(int strip) {
    return kept[strip];
  }

  /** The rolls lifted in this try. One may be listed twice, or have gone home since. */
  IntList lifted() {
    return lifted;
  }

  IntList touched() {
    return touched;
  }

  /** Keeps so many of the strip's first rolls: lifts those beyond, or calls them home. */
  void cut(int strip, int keep) {
    int was = kept[strip];
    touch(strip);
    if (keep < was) {
      lift(strip, keep, was - keep);
    } else if (keep > was) {
      for (int position = was; position < keep; position++) {
        int roll = start[strip][position];
        if (yard.stripOf(roll) != Yard.LIFTED) {
          touch(yard.stripOf(roll));
          yard.remove(yard.stripOf(roll), yard.positionOf(roll), 1);
        }
      }
      yard.insert(strip, was, start[strip], was, keep - was);
    }
    kept[strip] = keep;
    moves += was - keep;
    if (yard.pile(strip).freeKg() < 0) {
      liftNewcomers(strip);
    }
  }

  void liftNewcomers(int strip) {
    lift(strip, kept[strip], yard.pile(strip).height() - kept[strip]);
  }

  void lift(int strip, int position, int count) {
    if (count > 0) {
      touch(strip);
      for (int i = 0; i < count; i++) {
        lifted.add(yard.pile(strip).roll(position + i));
      }
      yard.remove(strip, position, count);
    }
  }

  void insert(int strip, int position, int[] rolls, int from, int count) {
    touch(strip);
    yard.insert(strip, position, rolls, from, count);
  }

  private void touch(int strip) {
    if (!isTouched[strip]) {
      isTouched[strip] = true;
      touched.add(strip);
      yard.pile(strip).copyInto(savedRolls, saved);
      savedFrom[strip] = saved;
      savedHeight[strip] = yard.pile(strip).height();
      savedKept[strip] = kept[strip];
      saved += savedHeight[strip];
    }
  }

  void keep() {
    while (!touched.isEmpty()) {
      isTouched[touched.removeLast()] = false;
    }
    lifted.clear();
    saved = 0;
  }

  void takeBack() {
    for (int i = 0; i < touched.size(); i++) {
      int strip = touched.get(i);
      int same = Math.min(kept[strip], savedKept[strip]);
      yard.remove(strip, same, yard.pile(strip).height() - same);
    }
    for (int i = 0; i < touched.size(); i++) {
      int strip = touched.get(i);
      int same = yard.pile(strip).height();
      yard.insert(strip, same, savedRolls, savedFrom[strip] + same, savedHeight[strip] - same);
      moves += kept[strip] - savedKept[strip];
      kept[strip] = savedKept[strip];
    }
    keep();
  }
}
