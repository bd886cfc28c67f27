package io.stackyard.coils.search.pricing;

import io.stackyard.coils.model.Allowance;
import io.stackyard.coils.model.CoilRefusal;
import io.stackyard.coils.model.Itinerary;
import io.stackyard.coils.model.Works;
import io.stackyard.solver.NoPlanException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The method of multipliers of Hestenes and Powell, with block coordinate descent over the coils.
 * In each round the coils take their cheapest paths in random order, at prices that answer to each
 * change. Then each multiplier takes the step λ = max(0, λ + ρ (load - capacity)).
 */
public final class MultiplierMethod {
  private static final int BLOCK = 16;
  private static final int ROUNDS_BETWEEN_FULL_SWEEPS = 4;
  private static final double AVERAGING = 0.15;
  private static final double LEAST_PENALTY = 0.002;
  private static final double MOST_PENALTY = 1e4;
  private static final double PENALTY_GROWTH = 1.25;
  private static final double HURRIED_PENALTY_GROWTH = 2;
  private static final int FEASIBILITY_ROUNDS = 200;
  private static final int DESCENT_ROUNDS = 6;
  private static final int QUICK_ROUNDS = 20;
  private static final double[] QUICK_FIRST_PENALTIES = {0.02, 0.5};

  final Works works;
  final AugmentedLagrangian lagrangian;
  final CoilSubproblem[] coils;
  final ShortestPathPricing pricing;

  private final List<Itinerary> paths;
  private final Allowance allowance;
  private final SplittableRandom random;

  /** Neighbours in memory are visited together, which is several times quicker. */
  private final int[] blocks;

  private long rounds;

  public MultiplierMethod(Works works, EndCosts endCosts, Allowance allowance) {
    this.works = works;
    this.allowance = allowance;
    lagrangian = new AugmentedLagrangian(works);
    paths = Itinerary.of(works);
    coils = CoilSubproblem.of(works, paths, endCosts);
    pricing = new ShortestPathPricing(lagrangian, works.warehouses().size());
    random = new SplittableRandom(allowance.search().limits().seed());
    blocks = IntStream.range(0, (coils.length + BLOCK - 1) / BLOCK).toArray();
    for (CoilSubproblem coil : coils) {
      if (!pricing.start(coil)) {
        throw NoPlanException.proven(
            CoilRefusal.NO_REACHABLE_SLOT.message(
                works.date(coil.path.first), coil.path.coil.name(), coil.path.coil.size().label()));
      }
    }
  }

  /** The present paths, which change with every round. */
  public List<Itinerary> paths() {
    return paths;
  }

  boolean spent() {
    return allowance.search().spent(rounds);
  }

  /**
   * Comes quickly to paths that keep every limit, with no thought of a bound.
   *
   * @throws NoPlanException if it does not
   */
  public void findFeasible() {
    for (double firstPenalty : QUICK_FIRST_PENALTIES) {
      ascend(QUICK_ROUNDS, firstPenalty);
      if (restoreFeasibility()) {
        return;
      }
    }
    throw failure();
  }

  /** Looks for the right prices, in steps that start at this penalty and get finer. */
  void ascend(int length, double firstPenalty) {
    lagrangian.limits.forEach(limit -> limit.multiplier = limit.average);
    for (int round = 0; round < length && !spent(); round++) {
      double penalty =
          firstPenalty * Math.pow(LEAST_PENALTY / firstPenalty, round / (length - 1.0));
      lagrangian.separate(penalty);
      lagrangian.limits.forEach(limit -> limit.penalty = penalty);
      sweep(false);
      for (CouplingConstraint limit : lagrangian.limits) {
        limit.multiplier = Math.max(0, limit.multiplier + penalty * limit.excess());
        limit.average += AVERAGING * (limit.multiplier - limit.average);
      }
      lagrangian.forgetIdle();
    }
  }

  /** Raises the penalties of exceeded limits until none is, and says whether that came about. */
  boolean restoreFeasibility() {
    lagrangian.limits.forEach(limit -> limit.penalty = LEAST_PENALTY);
    for (int round = 0; round < FEASIBILITY_ROUNDS; round++) {
      if (lagrangian.separate(LEAST_PENALTY)) {
        return true;
      }
      allowance.giveUpIfOver();
      double growth = spent() ? HURRIED_PENALTY_GROWTH : PENALTY_GROWTH;
      for (CouplingConstraint limit : lagrangian.limits) {
        if (limit.excess() > 0) {
          limit.penalty = Math.min(MOST_PENALTY, limit.penalty * growth);
        }
        limit.multiplier = Math.max(0, limit.multiplier + limit.penalty * limit.excess() / 2);
      }
      sweep(false);
    }
    return lagrangian.separate(LEAST_PENALTY);
  }

  /** Lets the coils of a feasible plan use what room is left, free of charge. It stays feasible. */
  public void descend() {
    List<Itinerary> before = paths.stream().map(Itinerary::copy).toList();
    double cost = cost();
    for (CouplingConstraint limit : lagrangian.limits) {
      limit.multiplier = 0;
      limit.penalty = MOST_PENALTY;
    }
    for (int round = 0; round < DESCENT_ROUNDS; round++) {
      sweep(true);
      if (lagrangian.separate(MOST_PENALTY) && cost() <= cost) {
        return;
      }
    }
    for (int i = 0; i < coils.length; i++) {
      lagrangian.reroute(paths.get(i), before.get(i));
    }
  }

  private double cost() {
    double sum = (double) lagrangian.relocations();
    for (CoilSubproblem coil : coils) {
      int end = coil.path.night(coil.path.last);
      sum += end < 0 ? 0 : coil.endCosts[end];
    }
    return sum;
  }

  private void sweep(boolean everyCoil) {
    boolean full = rounds++ % ROUNDS_BETWEEN_FULL_SWEEPS == 0 || everyCoil;
    lagrangian.priceByLoad();
    for (int i = blocks.length - 1; i >= 0; i--) {
      int drawn = random.nextInt(i + 1);
      int block = blocks[drawn];
      blocks[drawn] = blocks[i];
      blocks[i] = block;
      for (int c = block * BLOCK; c < Math.min(coils.length, (block + 1) * BLOCK); c++) {
        if (full || coils[c].active) {
          pricing.improve(coils[c]);
        }
      }
    }
  }

  /** The Lagrangian bound: all cheapest paths at the average prices, less the capacities' worth. */
  double bound() {
    double sum = -lagrangian.fixPrices(limit -> limit.average);
    for (CoilSubproblem coil : coils) {
      double now = pricing.cost(coil);
      sum += now - pricing.saving(coil, now);
    }
    return sum;
  }

  /** The present price of a night in a warehouse, by cell of its grid. */
  public double[] slotPrices(int warehouse, int day) {
    double[] slotPrices = new double[lagrangian.load(warehouse, day).length];
    for (CouplingConstraint limit : lagrangian.limits) {
      if (limit.place == warehouse && limit.day == day) {
        limit.cells.stream().forEach(cell -> slotPrices[cell] += limit.multiplier);
      }
    }
    return slotPrices;
  }

  NoPlanException failure() {
    return NoPlanException.noneFound(lagrangian.firstExcesses());
  }
}
