package io.stackyard.rolls.search.relocation;

import io.stackyard.rolls.model.Relocation;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.TermWeights;
import io.stackyard.rolls.search.MoveSequence;
import io.stackyard.rolls.search.Yard;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Plans at most so many moves that lower E, with the most gain first. */
public final class Relocator {
  private static final int SMALL_STRIPS = 12;
  private static final int SMALL_STOCK = 80;

  /** {@code BEST} is the annealing. The others are those of Ritzinger, Prandtstetter and Raidl. */
  public enum Method {
    BEST,
    GRP,
    OVND,
    ROVND,
    RVND,
    DRVND
  }

  private final Yard yard;
  private final int mostMoves;
  private final Budget budget;
  private boolean proven;

  private Relocator(Yard yard, int mostMoves, Budget budget) {
    this.yard = yard;
    this.mostMoves = mostMoves;
    this.budget = budget;
  }

  /** The yard is left as it was. */
  public static Relocation plan(Yard yard, int mostMoves, Method method, Budget budget) {
    Relocator relocator = new Relocator(yard, mostMoves, budget);
    return relocator.describe(method, relocator.search(method).moves());
  }

  private RatedMoves search(Method method) {
    Descent descent = new Descent(yard, mostMoves, budget);
    return switch (method) {
      case BEST -> best();
      case GRP -> descent.greedy();
      case OVND -> descent.ordered(false);
      case ROVND -> descent.ordered(true);
      case RVND -> descent.randomised(false, Descent.PAPERS_ROUNDS);
      case DRVND -> descent.randomised(true, Descent.PAPERS_ROUNDS);
    };
  }

  private RatedMoves best() {
    RatedMoves best = new RatedMoves(MoveSequence.START, yard.rating());
    if (mostMoves == 0 || best.rating() == 0 || yard.strips() < 2) {
      proven = true;
      return best;
    }
    boolean small = yard.strips() <= SMALL_STRIPS && yard.stock().size() <= SMALL_STOCK;
    int rounds = small ? Descent.PAPERS_ROUNDS : 1;
    best = new Descent(yard, mostMoves, phase(0.1)).randomised(true, rounds);
    double gainPerMove = (double) (yard.rating() - best.rating()) / mostMoves;
    if (small) {
      MoveBeam beam = new MoveBeam(yard, mostMoves, phase(0.6));
      best = best.orBetter(beam.run());
      proven = beam.proven();
    }
    if (proven) {
      return best;
    }
    SplittableRandom random = new SplittableRandom(budget.limits().seed());
    RatedMoves annealed = new StockAnnealing(yard, mostMoves, gainPerMove, random).run(phase(0.9));
    return spendTheRest(best.orBetter(annealed), random);
  }

  /** A second, short annealing from the result, in which rolls may move again. */
  private RatedMoves spendTheRest(RatedMoves first, SplittableRandom random) {
    int left = mostMoves - first.moves().length();
    if (left == 0) {
      return first;
    }
    first.moves().play(yard::move);
    RatedMoves second = new StockAnnealing(yard, left, 0, random).run(phase(0.9));
    first.moves().rewind(yard::move);
    return new RatedMoves(first.moves().then(second.moves()), second.rating());
  }

  /** Under a limit on iterations, the clock must not end a phase, or results would not repeat. */
  private Budget phase(double share) {
    return budget.limits().iterations().isPresent() ? budget : budget.share(share);
  }

  private Relocation describe(Method method, MoveSequence found) {
    RollWarehouse warehouse = yard.warehouse();
    long before = yard.rating();
    MoveSequence trail = GainFirst.reorder(yard, found);
    List<RollMove> moves = new ArrayList<>();
    List<BigDecimal> curve = new ArrayList<>();
    trail.play(
        (from, to) -> {
          String roll = warehouse.rollName(yard.pile(from).front());
          moves.add(new RollMove(roll, warehouse.stripName(from), warehouse.stripName(to)));
          yard.move(from, to);
          curve.add(TermWeights.points(yard.rating()));
        });
    long after = yard.rating();
    trail.rewind(yard::move);
    return new Relocation(
        method.name().toLowerCase(Locale.ROOT),
        proven ? Status.OPTIMAL : Status.FEASIBLE,
        TermWeights.points(before),
        TermWeights.points(after),
        moves,
        curve);
  }
}
