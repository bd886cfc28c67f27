package io.stackyard.rolls.search.relocation;

import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.search.IntList;
import io.stackyard.rolls.search.Pile;
import io.stackyard.rolls.search.Yard;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The first half of an annealing step: changes how deep a few strips are dug, and lifts rolls. */
final class Ruin {
  private static final int DRAWS = 40;
  private static final int RIVAL_DRAWS = 5;

  // Chances in per cent. The steps that are left over only lift newcomers.
  private static final int ANY_CUT = 30;
  private static final int DUG_CUT = 15;
  private static final int BOTH_CUTS = 10;
  private static final int GATHERING = 20;
  private static final int ONE_MORE_RIVAL = 45;

  private final TargetStock target;
  private final Yard yard;
  private final RollWarehouse warehouse;
  private final SplittableRandom random;

  /** For each strip, the gaps between the orders that it held at the start. */
  private final int[][] seams;

  Ruin(TargetStock target, SplittableRandom random) {
    this.target = target;
    this.yard = target.yard();
    this.warehouse = yard.warehouse();
    this.random = random;
    seams =
        IntStream.range(0, yard.strips())
            .mapToObj(yard::pile)
            .map(pile -> IntStream.rangeClosed(0, pile.segments()).map(pile::position).toArray())
            .toArray(int[][]::new);
  }

  void strike() {
    int kind = random.nextInt(100);
    if (kind < ANY_CUT) {
      recut(random.nextInt(yard.strips()));
    } else if (kind < ANY_CUT + DUG_CUT) {
      recut(dugStrip());
    } else if (kind < ANY_CUT + DUG_CUT + BOTH_CUTS) {
      recut(dugStrip());
      recut(random.nextInt(yard.strips()));
    } else if (kind < ANY_CUT + DUG_CUT + BOTH_CUTS + GATHERING) {
      gatherAnOrder();
    } else {
      liftSomeNewcomers(receivingStrip());
    }
    while (random.nextInt(100) < ONE_MORE_RIVAL) {
      liftSomeNewcomers(rivalStrip());
    }
  }

  private void recut(int strip) {
    int height = target.start(strip).length;
    int keep =
        random.nextInt(5) == 0
            ? Math.max(0, Math.min(height, target.kept(strip) + random.nextInt(-3, 4)))
            : seams[strip][random.nextInt(seams[strip].length)];
    target.cut(strip, keep);
    if (random.nextBoolean()) {
      target.liftNewcomers(strip);
    }
  }

  /** Frees the rolls of a split order in some of its strips, and uncovers them in the others. */
  private void gatherAnOrder() {
    yard.rating();
    int order = random.nextInt(warehouse.orders().size());
    for (int draw = 0; draw < DRAWS && yard.book().holders(order).size() < 2; draw++) {
      order = random.nextInt(warehouse.orders().size());
    }
    IntList holders = yard.book().holders(order);
    int first = holders.isEmpty() ? 0 : random.nextInt(holders.size());
    int count = Math.min(holders.size(), random.nextInt(1, 4));
    for (int i = 0; i < count; i++) {
      int strip = holders.get((first + i) % holders.size());
      target.liftNewcomers(strip);
      int deepest = target.kept(strip);
      int nearest = deepest - 1;
      for (int position = 0; position < target.kept(strip); position++) {
        if (warehouse.order(target.start(strip)[position]) == order) {
          deepest = Math.min(deepest, position);
          nearest = position;
        }
      }
      target.cut(strip, i == 0 || random.nextInt(3) == 0 ? deepest : nearest + 1);
    }
  }

  private void liftSomeNewcomers(int strip) {
    Pile pile = yard.pile(strip);
    int kept = target.kept(strip);
    if (pile.height() == kept || random.nextBoolean()) {
      target.liftNewcomers(strip);
      return;
    }
    int first = random.nextInt(kept, pile.height());
    int order = warehouse.order(pile.roll(first));
    int end = first;
    while (first > kept && warehouse.order(pile.roll(first - 1)) == order) {
      first--;
    }
    while (end < pile.height() && warehouse.order(pile.roll(end)) == order) {
      end++;
    }
    target.lift(strip, first, end - first);
  }

  private int dugStrip() {
    int strip = random.nextInt(yard.strips());
    for (int draw = 0; draw < DRAWS && target.kept(strip) == target.start(strip).length; draw++) {
      strip = random.nextInt(yard.strips());
    }
    return strip;
  }

  private int receivingStrip() {
    int strip = random.nextInt(yard.strips());
    for (int draw = 0; draw < DRAWS && target.kept(strip) == yard.pile(strip).height(); draw++) {
      strip = random.nextInt(yard.strips());
    }
    return strip;
  }

  /** A strip whose newcomers take room that one of the lifted rolls could use. */
  private int rivalStrip() {
    IntList lifted = target.lifted();
    int strip = receivingStrip();
    if (!lifted.isEmpty()) {
      int roll = lifted.get(random.nextInt(lifted.size()));
      for (int draw = 0; draw < RIVAL_DRAWS && !suits(strip, roll); draw++) {
        strip = receivingStrip();
      }
    }
    return strip;
  }

  private boolean suits(int strip, int roll) {
    int kept = target.kept(strip);
    return warehouse.strips().get(strip).small() == warehouse.small(roll)
        && (kept == 0 || warehouse.day(target.start(strip)[kept - 1]) >= warehouse.day(roll));
  }
}
