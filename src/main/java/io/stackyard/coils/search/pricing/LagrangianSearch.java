package io.stackyard.coils.search.pricing;

import io.stackyard.coils.model.Allowance;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.CoilRefusal;
import io.stackyard.coils.model.Itinerary;
import io.stackyard.coils.model.Works;
import io.stackyard.coils.paper.IntegratedModel;
import io.stackyard.solver.Budget;
import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Status;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The method {@code best}, when all is known: dual ascent, a feasible plan, column generation, and
 * the same again if a gap is left.
 */
public final class LagrangianSearch {
  private static final int ROUNDS = 50;
  private static final double[] FIRST_PENALTIES = {0.02, 0.05, 0.2, 1};
  private static final int IDLE_CYCLES = 8;

  private final Works works;
  private final Budget budget;
  private final MultiplierMethod multipliers;
  private @Nullable CoilPlan best;
  private int bound;

  private LagrangianSearch(Works works, Allowance allowance) {
    this.works = works;
    budget = allowance.search();
    multipliers = new MultiplierMethod(works, EndCosts.none(works), allowance);
    bound = works.mandatory();
  }

  public static CoilPlan plan(Works works, Allowance allowance) {
    return new LagrangianSearch(works, allowance).search();
  }

  /** A plan with fewer relocations than this valid one, or else the same with a bound. */
  public static CoilPlan improve(Works works, CoilPlan incumbent, Allowance allowance) {
    LagrangianSearch search = new LagrangianSearch(works, allowance);
    search.best = incumbent;
    return search.search();
  }

  /** A lower limit for every plan, in the time of one cycle. */
  public static int bound(Works works, Allowance allowance) {
    if (allowance.search().spent()) {
      return works.mandatory();
    }
    MultiplierMethod multipliers = new MultiplierMethod(works, EndCosts.none(works), allowance);
    multipliers.ascend(ROUNDS, FIRST_PENALTIES[0]);
    return Math.max(works.mandatory(), CoilColumnGeneration.whole(multipliers.bound()));
  }

  private CoilPlan search() {
    int idle = 0;
    for (int cycle = 0;
        cycle == 0 || (idle < IDLE_CYCLES && total() > bound && !multipliers.spent());
        cycle++) {
      int gap = total() - bound;
      budget.report("search", best == null ? null : (double) total(), (double) bound);
      multipliers.ascend(ROUNDS, FIRST_PENALTIES[cycle % FIRST_PENALTIES.length]);
      if (best == null && cycle > 0) {
        FarkasCertificate.refuse(multipliers);
      }
      bound = Math.max(bound, CoilColumnGeneration.whole(multipliers.bound()));
      restoreFeasibility();
      if (best != null && total() > bound && !multipliers.spent()) {
        prove();
      }
      idle = best != null && total() - bound < gap ? 0 : idle + 1;
    }
    if (total() > bound && !multipliers.spent() && IntegratedModel.isSmall(works)) {
      finishExactly();
    }
    if (best == null) {
      FarkasCertificate.refuse(multipliers);
      throw multipliers.failure();
    }
    budget.report("search", (double) total(), (double) bound);
    return best.withBound(bound);
  }

  private int total() {
    return best == null ? Integer.MAX_VALUE : best.total();
  }

  private void restoreFeasibility() {
    if (multipliers.restoreFeasibility()) {
      if (multipliers.lagrangian.relocations() > bound) {
        multipliers.descend();
      }
      if (multipliers.lagrangian.relocations() < total()) {
        best = Itinerary.plan(works, multipliers.paths());
      }
    }
  }

  private void prove() {
    CoilColumnGeneration proof = new CoilColumnGeneration(multipliers, budget.share(0.5));
    bound = Math.max(bound, proof.raise(total()));
    if (total() > bound) {
      proof.recombine();
      multipliers.lagrangian.limits.forEach(limit -> limit.multiplier = limit.average);
      restoreFeasibility();
    }
  }

  /** Branching settles a small case on which prices alone cannot decide. */
  private void finishExactly() {
    try {
      CoilPlan exact = IntegratedModel.plan(works, budget);
      bound = Math.max(bound, Objects.requireNonNullElse(exact.bound(), 0));
      best = exact.total() < total() ? exact : best;
    } catch (NoPlanException none) {
      if (best == null && none.status() == Status.INFEASIBLE) {
        FarkasCertificate.refuse(multipliers);
        throw NoPlanException.proven(
            CoilRefusal.LIMITS_INFEASIBLE.message().then(multipliers.failure().why()));
      }
    }
  }
}
