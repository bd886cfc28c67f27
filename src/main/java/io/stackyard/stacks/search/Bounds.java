package io.stackyard.stacks.search;

import io.stackyard.solver.Budget;
import io.stackyard.solver.Status;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.paper.Slap;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * What is proven about a day: the fewest unplaced columns, and the least cost of a plan that leaves
 * no more of them than the incumbent. Each has its own {@link Proof}.
 */
final class Bounds {
  /** The flow model is tried only where it has a chance, and needs little memory. */
  private static final long MOST_FLOW_VARIABLES = 20_000;

  private final Incumbent incumbent;
  private final Day day;
  private final AtomicBoolean flowTried = new AtomicBoolean();
  private volatile @Nullable Proof fewest;
  private volatile @Nullable Proof cheapest;

  /** The flow model's plan, with its bound. */
  private volatile @Nullable Plan byFlow;

  Bounds(Incumbent incumbent) {
    this.incumbent = incumbent;
    day = incumbent.instance().day;
  }

  /** Works on the proofs. Returns false if it stopped because other threads hold all the nodes. */
  boolean advance(long effort, Budget budget) {
    boolean busy = true;
    if (!fewestUnplaced(incumbent.value().unplaced())) {
      busy = fewest().advance(effort, budget);
    }
    Proof cost = cheapest();
    busy &= cost.advance(effort, budget);
    boolean exhausted =
        fewestUnplaced(incumbent.value().unplaced()) ? cost.over() : fewest().over();
    if (exhausted && cost.goal().mostUnplaced() == incumbent.value().unplaced() && !proven()) {
      tryFlowModel(budget);
    }
    return busy;
  }

  private synchronized Proof fewest() {
    Proof proof = fewest;
    if (proof == null) {
      proof = new Proof(incumbent, Goal.FEWEST_UNPLACED);
      fewest = proof;
    }
    return proof;
  }

  /** A plan that places more columns makes the proof so far too weak, so it starts again. */
  private synchronized Proof cheapest() {
    Proof proof = cheapest;
    long unplaced = incumbent.value().unplaced();
    if (proof == null || proof.goal().mostUnplaced() > unplaced) {
      proof = new Proof(incumbent, Goal.leastCost(unplaced));
      cheapest = proof;
    }
    return proof;
  }

  /** A whole solution of the master may have no valid order. On a small day, this model decides. */
  private void tryFlowModel(Budget budget) {
    if (Slap.variables(day) <= MOST_FLOW_VARIABLES && !flowTried.getAndSet(true)) {
      Plan plan = Slap.improve(day, Plans.of(day, incumbent.choice()), budget.share(0.7));
      incumbent.offer(Plans.choice(day, plan));
      byFlow = plan;
    }
  }

  private boolean fewestUnplaced(long unplaced) {
    Proof proof = fewest;
    Plan plan = byFlow;
    return unplaced == 0
        || (proof != null && proof.bound() >= unplaced)
        || (plan != null && plan.status() == Status.OPTIMAL && plan.unplaced() == unplaced);
  }

  /** No plan that leaves at most this many columns unplaced costs less. */
  OptionalLong leastCost(long unplaced) {
    Proof proof = cheapest;
    Plan plan = byFlow;
    long least = proof != null && proof.goal().mostUnplaced() >= unplaced ? proof.bound() : -1;
    if (plan != null && plan.bound() != null && plan.unplaced() >= unplaced) {
      least = Math.max(least, plan.availableBefore() - plan.bound());
    }
    return least < 0 ? OptionalLong.empty() : OptionalLong.of(least);
  }

  boolean proven() {
    Value value = incumbent.value();
    return leastCost(value.unplaced()).orElse(-1) >= value.cost()
        && fewestUnplaced(value.unplaced());
  }

  Plan attachTo(Plan plan) {
    // Where the time was too short for a proof to begin, this gives its first bound.
    long least = Math.max(cheapest().bound(), leastCost(plan.unplaced()).orElse(0));
    return plan.bounded(plan.availableBefore() - least, fewestUnplaced(plan.unplaced()));
  }
}
