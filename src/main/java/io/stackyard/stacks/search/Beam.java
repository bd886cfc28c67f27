package io.stackyard.stacks.search;

import io.stackyard.stacks.model.Day;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds one product's sequence stack by stack, keeping the few starts that waste least. It serves
 * where order matters everywhere, which a {@link Cover} cannot see.
 */
final class Beam {
  private static final int WIDTH = 12;
  private static final int MOST_CANDIDATES = 300;
  private static final double PIN_REWARD = 1e8;

  private final Instance instance;
  private final Day day;
  private final SplittableRandom random;
  private final boolean[] onPath;

  /** A start of a sequence. Its rank is its price less the columns that it has placed. */
  private record Start(
      @Nullable Start before,
      int stack,
      int length,
      int left,
      int pins,
      double price,
      double rank) {}

  Beam(Instance instance, SplittableRandom random) {
    this.instance = instance;
    this.day = instance.day;
    this.random = random;
    onPath = new boolean[instance.cells + 1];
  }

  /** A valid sequence, or null if none was found that meets the product's pins. */
  int @Nullable [] build(Solution solution, int product, double noise, double unplacedPrice) {
    Start root =
        new Start(
            null, day.start(product), 0, day.need(product), instance.pins(product).length, 0, 0);
    Start best = root.pins == 0 ? root : null;
    List<Start> layer = List.of(root);
    while (!layer.isEmpty()) {
      List<Start> next = new ArrayList<>();
      for (Start start : layer) {
        mark(start, true);
        for (int stack : candidates(product, start.stack)) {
          int cell = instance.cellOf[stack];
          if (!solution.isFree(cell) || onPath[cell] || !instance.mayTake(product, cell)) {
            continue;
          }
          Start longer = extended(solution, product, start, cell, noise);
          if (longer.pins == 0
              && (best == null || total(longer, unplacedPrice) < total(best, unplacedPrice))) {
            best = longer;
          }
          if (longer.left > 0 && (best == null || longer.price < total(best, unplacedPrice))) {
            keep(next, longer);
          }
        }
        mark(start, false);
      }
      layer = next;
    }
    return best == null ? null : stacks(best);
  }

  /** The stacks that may follow, or a sample of them with the neighbours and the pins. */
  private int[] candidates(int product, int previous) {
    boolean listed = previous != Day.NONE && day.successors().restricted();
    int[] all = listed ? day.successors().listedAfter(previous) : instance.stack;
    if (listed || all.length <= MOST_CANDIDATES) {
      return all;
    }
    IntStream sample = random.ints(MOST_CANDIDATES, 0, all.length).map(index -> all[index]);
    IntStream neighbours =
        previous == Day.NONE
            ? IntStream.empty()
            : day.layout().pairsAt(previous).stream().mapToInt(pair -> pair.other(previous));
    return IntStream.concat(
            IntStream.concat(neighbours, Arrays.stream(instance.pins(product))), sample)
        .toArray();
  }

  private Start extended(Solution solution, int product, Start start, int cell, double noise) {
    Instance.Fit fit = instance.fit(product);
    int stack = instance.stack[cell];
    int paid =
        (cell > 0 && onPath[cell - 1] ? instance.topBefore[cell] : 0)
            + (onPath[cell + 1] ? instance.topBefore[cell + 1] : 0);
    boolean contiguous = instance.contiguous(start.stack, cell);
    double price = start.price + solution.roomLost(cell) - paid + fit.penalty[cell];
    price += contiguous ? 0 : noise * random.nextDouble();

    int left = Math.max(0, start.left - instance.takes(product, start.stack, cell));
    int pins = start.pins - (instance.pinnedTo[cell] == product ? 1 : 0);
    return new Start(
        start, stack, start.length + 1, left, pins, price, price + left + PIN_REWARD * pins);
  }

  private static double total(Start start, double unplacedPrice) {
    return start.price + unplacedPrice * start.left;
  }

  private static void keep(List<Start> layer, Start start) {
    int at = layer.size();
    while (at > 0 && layer.get(at - 1).rank > start.rank) {
      at--;
    }
    if (at < WIDTH) {
      layer.add(at, start);
    }
    if (layer.size() > WIDTH) {
      layer.remove(WIDTH);
    }
  }

  private void mark(Start last, boolean on) {
    for (Start start = last; start.before != null; start = start.before) {
      onPath[instance.cellOf[start.stack]] = on;
    }
  }

  private static int[] stacks(Start last) {
    int[] stacks = new int[last.length];
    for (Start start = last; start.before != null; start = start.before) {
      stacks[start.length - 1] = start.stack;
    }
    return stacks;
  }
}
