package io.stackyard.rolls.search.retrieval;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shortens a finished plan roll by roll, with the local search of Feillet, Parragh and Tricoire.
 * While all other steps stay as they are, dynamic programming finds one roll's way out with the
 * fewest relocations.
 */
final class RollRerouting {
  /** A roll's relocations, the last one first. It goes to the strip just before that step. */
  private record Way(@Nullable Way before, int step, int strip, int relocations) {}

  private final Bay bay;
  private final int root;
  private final int[] startHeight;
  private final int[] startFreeKg;
  private final int[] home;
  private final int[] homePosition;
  private final int[] fewest;
  private final int[] relocated;

  // The strips without the roll, and the best way to each place in them that it could have now.
  private final int[] height;
  private final int[] freeKg;
  private final @Nullable Way[][] ways;

  /** The plans to come start from the bay as it is now. */
  RollRerouting(Bay bay) {
    this.bay = bay;
    int strips = bay.strips();
    root = bay.mark();
    startHeight = IntStream.range(0, strips).map(bay::height).toArray();
    startFreeKg = IntStream.range(0, strips).map(bay::freeKg).toArray();
    home = new int[bay.rolls()];
    homePosition = new int[bay.rolls()];
    fewest = new int[bay.rolls()];
    relocated = new int[bay.rolls()];
    for (int strip = 0; strip < strips; strip++) {

      for (int position = 0; position < bay.height(strip); position++) {
        int roll = bay.roll(strip, position);
        home[roll] = strip;
        homePosition[roll] = position;
        fewest[roll] = bay.due(strip, position) > bay.earliestBelow(strip, position) ? 1 : 0;
      }
    }
    height = new int[strips];
    freeKg = new int[strips];
    ways = new Way[strips][1];
  }

  /** If it finds a shorter plan for the cleared bay, it clears the bay again by that one. */
  void shorten(BooleanSupplier stop) {
    int[] found = bay.steps();
    int[] first = Arrays.copyOfRange(found, root, found.length);
    Arrays.fill(relocated, 0);
    for (int i = 0; i < first.length; i += 3) {
      relocated[first[i]] += first[i + 2] == Bay.SHIPPED ? 0 : 1;
    }
    int[] steps = first;
    for (int roll = 0, fruitless = 0; fruitless < relocated.length; fruitless++) {
      roll = roll + 1 == relocated.length ? 0 : roll + 1;
      Way way = relocated[roll] > fewest[roll] && !stop.getAsBoolean() ? search(roll, steps) : null;
      if (way != null) {
        steps = rerouted(roll, way, steps);
        relocated[roll] = way.relocations();
        fruitless = 0;
      }
    }
    if (steps.length < first.length) {
      bay.undoTo(root);
      replay(steps);
    }
  }

  /** A shorter way, if there is one. */
  private @Nullable Way search(int roll, int[] steps) {
    for (int strip = 0; strip < height.length; strip++) {
      height[strip] = startHeight[strip];
      freeKg[strip] = startFreeKg[strip];
      if (ways[strip].length <= height[strip]) {
        ways[strip] = new Way[2 * height[strip]];
      }
      Arrays.fill(ways[strip], null);
    }
    int kg = bay.kg(roll);
    height[home[roll]]--;
    freeKg[home[roll]] += kg;
    ways[home[roll]][homePosition[roll]] = new Way(null, -1, home[roll], 0);
    for (int i = 0; i < steps.length; i += 3) {
      if (steps[i] != roll) {
        branch(i, kg, relocated[roll]);
        follow(steps[i + 1], steps[i + 2], bay.kg(steps[i]), kg);
      } else if (steps[i + 2] == Bay.SHIPPED) {
        return bestAtAFront();
      }
    }
    return Stream.of(ways)
        .flatMap(Stream::of)
        .filter(Objects::nonNull)
        .min(Comparator.comparingInt(Way::relocations))
        .orElse(null);
  }

  /** From the front of one strip, the roll could go to any other that has room. */
  private void branch(int step, int kg, int tooMany) {
    Way best = bestAtAFront();
    if (best == null || best.relocations() + 1 >= tooMany) {
      return;
    }
    for (int strip = 0; strip < height.length; strip++) {
      Way known = ways[strip][height[strip]];
      if (freeKg[strip] >= kg && (known == null || known.relocations() > best.relocations() + 1)) {
        ways[strip][height[strip]] = new Way(best, step, strip, best.relocations() + 1);
      }
    }
  }

  /** Makes another roll's step, which ends the ways in which this one would hinder it. */
  private void follow(int from, int to, int otherKg, int kg) {
    ways[from][height[from]--] = null;
    freeKg[from] += otherKg;
    if (to != Bay.SHIPPED) {
      freeKg[to] -= otherKg;
      if (++height[to] == ways[to].length) {
        ways[to] = Arrays.copyOf(ways[to], 2 * height[to]);
      }
      if (freeKg[to] < kg) {
        Arrays.fill(ways[to], null);
      }
    }
  }

  private @Nullable Way bestAtAFront() {
    Way best = null;
    for (int strip = 0; strip < height.length; strip++) {
      Way way = ways[strip][height[strip]];
      if (way != null && (best == null || way.relocations() < best.relocations())) {
        best = way;
      }
    }
    return best;
  }

  private int[] rerouted(int roll, Way way, int[] steps) {
    int[] shorter = new int[steps.length - 3 * (relocated[roll] - way.relocations())];
    int end = shorter.length;
    Way last = way;
    for (int i = steps.length - 3; i >= 0; i -= 3) {
      if (steps[i] != roll) {
        end = prepend(shorter, end, steps[i], steps[i + 1], steps[i + 2]);
      } else if (steps[i + 2] == Bay.SHIPPED) {
        end = prepend(shorter, end, roll, last.strip(), Bay.SHIPPED);
      }
      Way before = last.before();
      if (before != null && last.step() == i) {
        end = prepend(shorter, end, roll, before.strip(), last.strip());
        last = before;
      }
    }
    return shorter;
  }

  private static int prepend(int[] steps, int end, int roll, int from, int to) {
    steps[end - 3] = roll;
    steps[end - 2] = from;
    steps[end - 1] = to;
    return end - 3;
  }

  /** The bay ships by itself, and perhaps a roll that the steps would still relocate. */
  private void replay(int[] steps) {
    for (int i = 0; i < steps.length && !bay.cleared(); i += 3) {
      int from = steps[i + 1];
      boolean there = bay.height(from) > 0 && bay.roll(from, bay.height(from) - 1) == steps[i];
      if (there && steps[i + 2] != Bay.SHIPPED) {
        bay.relocate(from, steps[i + 2]);
      }
    }
  }
}
