package io.stackyard.routes.paper;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import io.stackyard.routes.model.Item;
import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.Route;
import io.stackyard.routes.search.HindsightBound;
import io.stackyard.routes.search.PolicySimulation;
import io.stackyard.routes.search.Rule;
import io.stackyard.routes.search.SimulationTotals;
import io.stackyard.routes.search.Timeline;
import io.stackyard.solver.Budget;
import io.stackyard.solver.LinearProgram;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The least effort with hindsight: section 4 of Ahmed, Beelaerts van Blokland and Maknoon, event by
 * event instead of day by day, and with the pickup order and the overflow rule as constraints.
 */
public final class ExactModel {
  /** Items times places. Beyond this, the model alone outgrows the memory of a usual machine. */
  public static final int MOST_CHOICES = 50_000;

  /** The best run found, and an effort that none can beat. */
  public record Solution(PolicySimulation run, long bound) {}

  /** A count that events change, with its value in the starting run. */
  private record Count(MPVariable variable, int start) {}

  private final LinearProgram program;
  private final PolicySimulation start;
  private final Timeline timeline;
  private final Network network;
  private final List<MPVariable> variables = new ArrayList<>();
  private final List<Integer> startValues = new ArrayList<>();
  private final List<Map<Integer, Count>> waitsIn = new ArrayList<>();
  private final Map<Integer, Count> held = new HashMap<>();
  private final List<Map<Integer, Count>> ready = new ArrayList<>();
  private final int[] readyInAll;

  private ExactModel(LinearProgram program, PolicySimulation start) {
    this.program = program;
    this.start = start;
    timeline = start.timeline();
    network = timeline.problem().network();
    timeline.problem().items().forEach(item -> waitsIn.add(new LinkedHashMap<>()));
    timeline.skus().forEach(sku -> ready.add(new HashMap<>()));
    readyInAll = new int[timeline.skus().size()];
  }

  /** Starts from the rent policy's run, so that there is a result however short the time. */
  public static Solution solve(Timeline timeline, Budget budget) {
    PolicySimulation best = new Rule.BidPrices().simulate(timeline);
    long bound = HindsightBound.of(timeline, budget.share(0.25));
    if (bound < effort(best) && !budget.spent(0)) {
      try (LinearProgram program = LinearProgram.mixedInteger()) {
        ExactModel model = new ExactModel(program, best);
        model.build();
        budget.limits().iterations().ifPresent(n -> program.parameter("limits/totalnodes = " + n));
        budget.report("proof", (double) effort(best), (double) bound);
        if (program.solve(budget).hasPlan()) {
          PolicySimulation found = model.replay();
          best = effort(found) <= effort(best) ? found : best;
          bound = Math.max(bound, (long) Math.ceil(program.objective().bestBound() - 1e-4));
        }
      }
    }
    return new Solution(best, bound);
  }

  private static long effort(PolicySimulation run) {
    return SimulationTotals.of(run).overall().effort();
  }

  private void build() {
    for (int step = 0; step < timeline.size(); step++) {
      int subject = timeline.subject(step);
      switch (timeline.event(step)) {
        case PRODUCED -> produce(subject);
        case READY -> {
          int sku = timeline.skuOfItem(subject);
          readyInAll[sku]++;
          waitsIn.get(subject).forEach((place, x) -> change(ready.get(sku), place, 1, x));
        }
        case PICKED_UP -> pickUp(subject);
        case REQUESTED -> {}
      }
    }
    program.startFrom(variables, startValues.stream().mapToDouble(value -> value).toArray());
  }

  /** Equations 3 to 5, and the effort of equation 1. */
  private void produce(int row) {
    Route route = timeline.problem().items().get(row).route();
    MPConstraint once = program.exactly(1);
    Count overflows = choice(row, route, network.overflow(), once);
    for (int place : network.suitable(route)) {
      MPConstraint onlyIfFull = program.atLeast(0);
      onlyIfFull.setCoefficient(overflows.variable(), -network.capacity(place));
      Count before = held.get(place);
      if (before != null) {
        onlyIfFull.setCoefficient(before.variable(), 1);
      }
      change(held, place, 1, choice(row, route, place, once));
    }
  }

  private Count choice(int row, Route route, int place, MPConstraint once) {
    Count x = count(program.binary(), start.place(row) == place ? 1 : 0);
    once.setCoefficient(x.variable(), 1);
    program.objective().setCoefficient(x.variable(), network.effort(route, place));
    waitsIn.get(row).put(place, x);
    return x;
  }

  /** Equations 6 and 7. A place with a ready item is never passed over for a later one. */
  private void pickUp(int sku) {
    MPConstraint once = program.exactly(1);
    List<MPVariable> soFar = new ArrayList<>();
    boolean taken = false;
    for (int place : network.pickupOrder(timeline.skus().get(sku).outbound())) {
      Count stock = ready.get(sku).get(place);
      if (stock == null) {
        continue;
      }
      Count z = count(program.binary(), !taken && stock.start() > 0 ? 1 : 0);
      taken |= stock.start() > 0;
      once.setCoefficient(z.variable(), 1);
      soFar.add(z.variable());
      MPConstraint emptyIfPassed = program.atMost(0);
      emptyIfPassed.setCoefficient(stock.variable(), 1);
      int most = Math.min(readyInAll[sku], network.capacity(place));
      soFar.forEach(earlier -> emptyIfPassed.setCoefficient(earlier, -most));
      change(ready.get(sku), place, -1, z);
      if (place != network.overflow()) {
        change(held, place, -1, z);
      }
    }
    readyInAll[sku]--;
  }

  private void change(Map<Integer, Count> counts, int place, int sign, Count by) {
    Count before = counts.get(place);
    int most = Math.min(network.capacity(place), waitsIn.size());
    Count after =
        count(program.real(0, most), (before == null ? 0 : before.start()) + sign * by.start());
    MPConstraint balance = program.exactly(0);
    balance.setCoefficient(after.variable(), -1);
    balance.setCoefficient(by.variable(), sign);
    if (before != null) {
      balance.setCoefficient(before.variable(), 1);
    }
    counts.put(place, after);
  }

  private Count count(MPVariable variable, int startValue) {
    variables.add(variable);
    startValues.add(startValue);
    return new Count(variable, startValue);
  }

  private PolicySimulation replay() {
    Map<Item, Integer> places = new HashMap<>();
    for (int row = 0; row < waitsIn.size(); row++) {
      for (Map.Entry<Integer, Count> choice : waitsIn.get(row).entrySet()) {
        if (choice.getValue().variable().solutionValue() > 0.5) {
          places.put(timeline.problem().items().get(row), choice.getKey());
        }
      }
    }
    return new PolicySimulation(timeline, (item, inventory) -> requireNonNull(places.get(item)));
  }
}
