package io.stackyard.stacks.book;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Stack;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Plays seeded steps on a warehouse, beside the {@link TrueFloor}. While all is booked, the book
 * must equal the floor column by column, through any undo and any export. Now and then columns are
 * moved or renamed without a booking, and counted without their batches. The book then cannot know
 * them, and must still ship none that are held or expired.
 */
public final class Walk extends OfficeSteps {
  private Walk(Walked site, long seed, boolean mixBatches) {
    super(site, seed, mixBatches);
  }

  /** Gives how often each kind of step was booked. */
  public static Map<String, Integer> play(Walked site, long seed, boolean mixBatches, int steps) {
    Walk walk = new Walk(site, seed, mixBatches);
    List<Stack> stacks =
        IntStream.range(0, 16)
            .mapToObj(
                i ->
                    new Stack(
                        "S" + (char) ('a' + i),
                        "B" + i / 2,
                        i % 2,
                        "North",
                        TrueFloor.CAPACITY,
                        false))
            .toList();
    stacks.forEach(stack -> walk.floor.stacks.add(stack.name()));
    site.open(stacks, mixBatches, List.of(new Demand("P", 22), new Demand("PLAIN", 9)));
    for (int step = 0; step < steps; step++) {
      try {
        walk.step();
        walk.compare();
        site.check();
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError(
            "Step "
                + step
                + " of seed "
                + seed
                + " on "
                + walk.floor.places
                + " under "
                + walk.floor.holds,
            failure);
      }
    }
    return walk.seen;
  }

  private void step() {
    List<Runnable> steps =
        blind
            ? List.of(
                this::shipFromAStack,
                this::shipFromAStack,
                this::shipFromAStack,
                this::lift,
                this::holdABatch,
                this::settle)
            : List.of(
                this::putAway,
                this::putAway,
                this::putAway,
                this::follow,
                this::follow,
                this::ship,
                this::shipFromAStack,
                this::move,
                this::move,
                this::count,
                this::undo,
                this::undo,
                this::holdABatch,
                this::holdAPlace,
                this::lift,
                this::lift,
                this::export,
                this::export,
                this::seldom);
    any(steps).run();
  }

  private void seldom() {
    WalkState.<Runnable>any(
            random,
            List.of(this::rename, this::mark, this::carryOff, this::carryOff, this::renameAProduct))
        .run();
  }

  /**
   * Rules 2, 3 and 5: the book has every column of the floor, in its order, with its batch, date
   * and mark.
   */
  private void compare() {
    Map<String, List<String>> booked = booked();
    Map<String, List<String>> real = new TreeMap<>();
    floor
        .filled()
        .forEach(
            place ->
                real.put(
                    place,
                    floor.at(place).stream()
                        .map(Object::toString)
                        .collect(toCollection(ArrayList::new))));
    for (Map<String, List<String>> each : List.of(booked, real)) {
      each.values()
          .forEach(
              units ->
                  units.replaceAll(unit -> blind ? unit.substring(0, unit.indexOf('/')) : unit));
      each.getOrDefault(TrueFloor.SIDE, new ArrayList<>()).sort(null);
    }
    assertThat(booked).isEqualTo(real);
    assertThat(site.holds()).containsAll(floor.holds.keySet());
  }
}
