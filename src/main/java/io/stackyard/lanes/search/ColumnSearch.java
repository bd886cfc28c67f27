package io.stackyard.lanes.search;

import io.stackyard.lanes.formulation.Instance;
import io.stackyard.lanes.formulation.LaneDraft;
import io.stackyard.lanes.formulation.LaneIncumbent;
import io.stackyard.lanes.formulation.Nearest;
import io.stackyard.lanes.formulation.SharedRows;
import io.stackyard.solver.Budget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Prices what the products share, bounds the cost from those prices, and dives for plans. An
 * iteration is one round of pricing, one certificate, or one dive.
 */
final class ColumnSearch {
  private static final int MOST_FIRST_ROUNDS = 80;
  private static final int MOST_FREED = 40;
  private static final double FREE_STEP = Double.POSITIVE_INFINITY;

  /** The share of the cost below which a round's gain shows that the prices have settled. */
  private static final double SETTLED = 3e-4;

  /** The trees' share of the gap below which new prices gain more than larger trees. */
  private static final double TREES_DONE = 0.35;

  private final Instance instance;
  private final LaneIncumbent incumbent;
  private final LaneMaster master;
  private final SplittableRandom random;
  private final int[] all;
  private @Nullable LagrangianBound latest;
  private double latestSeconds;
  private int certificates;
  private long iterations;

  ColumnSearch(SharedRows rows, LaneIncumbent incumbent, Budget budget) {
    this.instance = rows.instance;
    this.incumbent = incumbent;
    master = new LaneMaster(rows, incumbent.draft(), budget);
    random = new SplittableRandom(budget.limits().seed());
    all = IntStream.range(0, instance.items.size()).toArray();
  }

  /** Finds rough prices by exchanges alone, and a first plan from them. */
  void start(Budget budget) {
    Budget pricing = budget.share(0.7);
    double step = 0.1 * instance.palletCost * instance.deepest() / instance.periods;
    for (int round = 0; round < MOST_FIRST_ROUNDS && !done(pricing); round++, iterations++) {
      master.solve(step, pricing);
      boolean settled = master.generate(pricing) <= SETTLED * Math.abs(master.value());
      if (settled && (!master.overflows() || step > master.rows.hardPenalty)) {
        break;
      }
      step *= settled ? 4 : round >= 10 && master.overflows() ? 1.5 : 1;
      incumbent.report(budget, "pricing");
    }
    master.solve(FREE_STEP, budget);
    incumbent.offer(Nearest.plan(master.rows, master.heaviest()));
    if (!incumbent.draft().fits() && !done(budget)) {
      dive(master.heaviest(), all, Double.POSITIVE_INFINITY, budget);
    }
  }

  /** Alternates between the bound and the plan, for some rounds or until the budget is spent. */
  void improve(int rounds, Budget budget) {
    for (int round = 0; round < rounds && !done(budget); round++) {
      long began = master.pricers.work();
      // A plan matters more than its bound, so the dives always get some of the time that is left.
      bound(budget.share(0.75));
      long effort = master.pricers.work() - began;
      if (!done(budget)) {
        dive(master.heaviest(), all, Double.POSITIVE_INFINITY, budget);
      }
      while (master.pricers.work() - began < effort * (1 + diveShare()) && !done(budget)) {
        dive(incumbent.draft(), neighbourhood(), incumbent.draft().penalisedCost(), budget);
      }
    }
  }

  /** Effort goes to whichever of the plan and the bound is further from the master's value. */
  private double diveShare() {
    double planGap = incumbent.draft().penalisedCost() - master.value();
    return planGap > master.value() - incumbent.bound() ? 1 : certificates == 1 ? 0 : 0.15;
  }

  private boolean done(Budget budget) {
    return budget.spent(iterations) || incumbent.settled();
  }

  private void bound(Budget budget) {
    iterations++;
    Arrays.stream(all).forEach(product -> master.add(product, incumbent.draft().choice(product)));
    LagrangianBound certificate = latest;
    // With too little time for a new certificate to overtake the last, that one grows instead.
    if (certificate != null
        && certificate.canGrow()
        && budget.secondsLeft() < 1.5 * latestSeconds) {
      certificate.grow(certificate.work() / 8, budget);
      master.solve(FREE_STEP, budget);
    } else {
      double began = budget.secondsUsed();
      certificate = certify(budget);
      latest = certificate;
      latestSeconds = budget.secondsUsed() - began;
    }
    incumbent.raiseBound(certificate.bound());
    if (!incumbent.draft().fits()
        && master.overflows()
        && provesShortage(certificate.work(), budget)) {
      incumbent.proveImpossible();
    }
    incumbent.report(budget, "bound");
  }

  /** A certificate at the master's prices. Each may take more effort than the one before. */
  private LagrangianBound certify(Budget budget) {
    master.solve(FREE_STEP, budget);
    for (int pass = 0; pass < 2 && !budget.spent(); pass++) {
      master.generate(budget);
      master.solve(FREE_STEP, budget);
    }
    LagrangianBound certificate = new LagrangianBound(master, master.prices(), latest);
    certificate.grow(0, budget);
    long roots = certificate.work();
    double most = roots * 5 * Math.pow(++certificates, 3);
    double target = Math.min(master.value(), incumbent.draft().penalisedCost());
    while (certificate.work() < most
        && certificate.canGrow()
        && certificate.openGap() > TREES_DONE * (target - certificate.bound())
        && !budget.spent()) {
      certificate.grow(Math.max(roots, certificate.work() / 8), budget);
    }
    master.solve(FREE_STEP, budget);
    return certificate;
  }

  private boolean provesShortage(long effort, Budget budget) {
    LagrangianBound ofRoom = new LagrangianBound(master, master.prices().ofRoomAlone(), null);
    double proof = 1e-5 * master.rows.hardPenalty;
    ofRoom.grow(0, budget);
    for (int pass = 0; pass < 4 && ofRoom.bound() <= proof; pass++) {
      ofRoom.grow(effort / 4, budget);
    }
    return ofRoom.bound() > proof;
  }

  private void dive(LaneDraft around, int[] free, double cutoff, Budget budget) {
    iterations++;
    master.pricers.count(master.rows.limits.length);
    Optional<LaneDraft> found = new Dive(master, around, free, random).run(cutoff, budget);
    if (found.isPresent()) {
      LaneDraft draft = found.get();
      Polish.apply(master, draft, free, budget);
      incumbent.offer(draft);
      if (!draft.fits()) {
        incumbent.offer(Nearest.plan(master.rows, draft));
      }
      incumbent.report(budget, "search");
    }
  }

  /** Some products by chance, favouring those whose plan is dear at the master's prices. */
  private int[] neighbourhood() {
    double[] prices = master.prices().byRow;
    double[] rank = new double[all.length];
    for (int product : all) {
      double least =
          master.plans(product).stream()
              .mapToDouble(plan -> plan.costAt(prices))
              .min()
              .orElseThrow();
      double regret = Math.max(0, incumbent.draft().choice(product).costAt(prices) - least);
      rank[product] = random.nextDouble() / (1 + Math.min(5, 200 * regret / instance.palletCost));
    }
    int size = 1 + random.nextInt(Math.min(all.length, MOST_FREED));
    return Arrays.stream(all)
        .boxed()
        .sorted(Comparator.comparingDouble(product -> rank[product]))
        .limit(size)
        .mapToInt(product -> product)
        .toArray();
  }
}
