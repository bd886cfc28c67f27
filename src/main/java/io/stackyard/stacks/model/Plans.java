package io.stackyard.stacks.model;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Turns a method's choice into a plan, and back. A choice lists, for each product, the empty stacks
 * that it takes in order. Its open stack comes before them, and is not listed.
 */
public final class Plans {
  private Plans() {}

  /** A feasible plan without a bound. Stacks that would receive nothing are left out. */
  public static Plan of(Day day, int[][] choice) {
    Scoring scoring = new Scoring(day);
    for (int product = 0; product < day.products(); product++) {
      Optional<OpenStack> open = day.open(product);
      if (open.isPresent()) {
        Fill fill = Fill.of(day.columns(product), open.get().ground(), open.get().top());
        scoring.add(product, open.get().stack(), fill, null);
      }
      int left = day.need(product);
      int previous = day.start(product);
      for (int i = 0; i < choice[product].length && left > 0; i++) {
        int stack = choice[product][i];
        Fill fill = Fill.of(left, day.ground(product, stack), day.top(product, previous, stack));
        scoring.add(product, stack, fill, null);
        left -= fill.columns();
        previous = stack;
      }
      scoring.end(product, left);
    }
    return scoring.plan();
  }

  public static int[][] choice(Day day, Plan plan) {
    int[][] choice = new int[day.products()][];
    for (Sequence sequence : plan.sequences()) {
      choice[day.indexOf(sequence.goods())] =
          sequence.stacks().stream()
              .filter(step -> !step.open())
              .mapToInt(step -> day.layout().indexOf(step.stack()))
              .toArray();
    }
    return choice;
  }

  /** The rounds of a day as one plan, with the room before the first and after the last. */
  public static Plan joined(List<Plan> rounds) {
    Plan last = rounds.get(rounds.size() - 1);
    if (rounds.size() == 1) {
      return last;
    }
    Map<Goods, Sequence> sequences = new LinkedHashMap<>();
    for (Plan round : rounds) {
      for (Sequence next : round.sequences()) {
        sequences.merge(next.goods(), next, Sequence::followedBy);
      }
    }
    long penalty = rounds.stream().mapToLong(round -> round.availableAfter() - round.score()).sum();
    return Plan.feasible(
            rounds.get(0).availableBefore(),
            new Plan.Baseline(
                last.availableAfter() - penalty,
                last.availableAfter(),
                rounds.stream().mapToLong(Plan::unplaced).sum(),
                rounds.stream().mapToInt(Plan::jumps).sum(),
                last.metres() == null
                    ? null
                    : rounds.stream().mapToLong(round -> requireNonNull(round.metres())).sum()),
            List.copyOf(sequences.values()))
        .labelled(last.date(), last.method());
  }
}
