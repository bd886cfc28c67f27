package io.stackyard.coils.search.pricing;

import io.stackyard.coils.model.Allowance;
import io.stackyard.coils.model.Itinerary;
import io.stackyard.coils.model.Works;
import io.stackyard.solver.NoPlanException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The method of multipliers, one coil at a time. In each round the coils take their cheapest paths
 * in random order, at prices that answer to each change. Then each limit's multiplier moves by its
 * excess.
 */
public final class Negotiation {
  private static final int BLOCK = 16;
  private static final int ROUNDS_BETWEEN_FULL_SWEEPS = 4;
  private static final double AVERAGING = 0.15;
  private static final double SUPPLE = 0.002;
  private static final double RIGID = 1e4;
  private static final double STIFFENING = 1.25;
  private static final double HURRIED_STIFFENING = 2;
  private static final int SETTLING_ROUNDS = 200;
  private static final int TIDYING_ROUNDS = 6;
  private static final int QUICK_ROUNDS = 20;
  private static final double[] QUICK_STIFFEST = {0.02, 0.5};

  final Works works;
  final Market market;
  final Traveller[] coils;
  final PathFinder finder;

  private final List<Itinerary> paths;
  private final Allowance allowance;
  private final SplittableRandom random;

  /** Neighbours in memory are visited together, which is several times quicker. */
  private final int[] blocks;

  private long rounds;

  public Negotiation(Works works, EndCosts endCosts, Allowance allowance) {
    this.works = works;
    this.allowance = allowance;
    market = new Market(works);
    paths = Itinerary.of(works);
    coils = Traveller.of(works, paths, endCosts);
    finder = new PathFinder(market, works.warehouses().size());
    random = new SplittableRandom(allowance.search().limits().seed());
    blocks = IntStream.range(0, (coils.length + BLOCK - 1) / BLOCK).toArray();
    for (Traveller coil : coils) {
      if (!finder.start(coil)) {
        throw NoPlanException.proven(
            "From %s, coil %s finds no slots of class %s or larger in any warehouse that it can reach."
                .formatted(
                    works.date(coil.path.first),
                    coil.path.coil.name(),
                    coil.path.coil.size().label()));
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
  public void agree() {
    for (double stiffest : QUICK_STIFFEST) {
      bargain(QUICK_ROUNDS, stiffest);
      if (settle()) {
        return;
      }
    }
    throw failure();
  }

  /** Looks for the right prices, in steps that start at this stiffness and get finer. */
  void bargain(int length, double stiffest) {
    market.limits.forEach(limit -> limit.multiplier = limit.average);
    for (int round = 0; round < length && !spent(); round++) {
      double stiffness = stiffest * Math.pow(SUPPLE / stiffest, round / (length - 1.0));
      market.inspect(stiffness);
      market.limits.forEach(limit -> limit.stiffness = stiffness);
      sweep(false);
      for (Limit limit : market.limits) {
        limit.multiplier = Math.max(0, limit.multiplier + stiffness * limit.excess());
        limit.average += AVERAGING * (limit.multiplier - limit.average);
      }
      market.forgetIdle();
    }
  }

  /** Stiffens the limits that are exceeded until none is, and says whether that came about. */
  boolean settle() {
    market.limits.forEach(limit -> limit.stiffness = SUPPLE);
    for (int round = 0; round < SETTLING_ROUNDS; round++) {
      if (market.inspect(SUPPLE)) {
        return true;
      }
      allowance.giveUpIfOver();
      double growth = spent() ? HURRIED_STIFFENING : STIFFENING;
      for (Limit limit : market.limits) {
        if (limit.excess() > 0) {
          limit.stiffness = Math.min(RIGID, limit.stiffness * growth);
        }
        limit.multiplier = Math.max(0, limit.multiplier + limit.stiffness * limit.excess() / 2);
      }
      sweep(false);
    }
    return market.inspect(SUPPLE);
  }

  /** Lets the coils of a settled plan use what room is left, free of charge. It stays settled. */
  public void tidy() {
    List<Itinerary> before = paths.stream().map(Itinerary::copy).toList();
    double cost = cost();
    for (Limit limit : market.limits) {
      limit.multiplier = 0;
      limit.stiffness = RIGID;
    }
    for (int round = 0; round < TIDYING_ROUNDS; round++) {
      sweep(true);
      if (market.inspect(RIGID) && cost() <= cost) {
        return;
      }
    }
    for (int i = 0; i < coils.length; i++) {
      market.reroute(paths.get(i), before.get(i));
    }
  }

  private double cost() {
    double sum = (double) market.relocations();
    for (Traveller coil : coils) {
      int end = coil.path.night(coil.path.last);
      sum += end < 0 ? 0 : coil.endCosts[end];
    }
    return sum;
  }

  private void sweep(boolean everyCoil) {
    boolean full = rounds++ % ROUNDS_BETWEEN_FULL_SWEEPS == 0 || everyCoil;
    market.quote();
    for (int i = blocks.length - 1; i >= 0; i--) {
      int drawn = random.nextInt(i + 1);
      int block = blocks[drawn];
      blocks[drawn] = blocks[i];
      blocks[i] = block;
      for (int c = block * BLOCK; c < Math.min(coils.length, (block + 1) * BLOCK); c++) {
        if (full || coils[c].restless) {
          finder.improve(coils[c]);
        }
      }
    }
  }

  /** The Lagrangian bound: all cheapest paths at the average prices, less the capacities' worth. */
  double bound() {
    double sum = -market.quoteFlat(limit -> limit.average);
    for (Traveller coil : coils) {
      double now = finder.cost(coil);
      sum += now - finder.saving(coil, now);
    }
    return sum;
  }

  /** The present price of a night in a warehouse, by cell of its grid. */
  public double[] rents(int warehouse, int day) {
    double[] rents = new double[market.load(warehouse, day).length];
    for (Limit limit : market.limits) {
      if (limit.place == warehouse && limit.day == day) {
        limit.cells.stream().forEach(cell -> rents[cell] += limit.multiplier);
      }
    }
    return rents;
  }

  NoPlanException failure() {
    return NoPlanException.noneFound(market.firstExcesses());
  }
}
