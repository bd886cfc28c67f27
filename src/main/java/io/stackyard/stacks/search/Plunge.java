package io.stackyard.stacks.search;

import io.stackyard.solver.Budget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A diving heuristic that fixes columns of the master, after Joncour, Michel, Sadykov, Sverdlov and
 * Vanderbeck. It first gives each product a pattern, and then cuts the stretches into just those
 * pieces. The search places what is missing at the end. It proves nothing.
 */
final class Plunge {
  /** Of all stretches, one in so many may be fixed at each level. */
  private static final int STRETCHES_ONE_IN = 60;

  /** Added at random to the value of each pattern, so that no two plunges are alike. */
  private static final double NOISE = 0.2;

  /** Moves of the search for each product, at the end. */
  private static final int POLISH = 10;

  private final Decomposition decomposition;
  private final Instance instance;
  private final Master master;
  private final ColumnGeneration generation;
  private final SplittableRandom random;

  /** The members of each pricing problem that have no pattern yet. */
  private final int[] open;

  /** The pieces of each type that the fixed products take, less those that are cut. */
  private final int[] wanted;

  private final double[] usage;
  private int openProducts;

  private record Ranked(Master.Share share, double rank) {}

  Plunge(
      Decomposition decomposition,
      Master master,
      ColumnGeneration generation,
      SplittableRandom random) {
    this.decomposition = decomposition;
    this.master = master;
    this.generation = generation;
    this.random = random;
    instance = decomposition.instance;
    open = decomposition.problems.stream().mapToInt(PricingProblem::members).toArray();
    wanted = new int[decomposition.types.count()];
    usage = new double[decomposition.items.size()];
    openProducts = instance.products();
  }

  /** Dives once, and offers the incumbent the plan that comes of it. */
  void from(Node root, Incumbent incumbent, Budget budget) {
    master.load(root.branches(), root.start());
    generation.approach(open, root.start().excluded(), budget);
    // A piece that no stretch gives finds another place later, for about the room of a stack.
    master.allowShortage(instance.scale());
    while (!budget.spent() && fixSome()) {
      generation.approach(open, root.start().excluded(), budget);
    }
    int[][] rounded = budget.spent() ? null : decomposition.plan(usage);
    if (rounded != null) {
      Incumbent own = new Incumbent(instance, incumbent.tieBreak(), rounded);
      Annealing search = new Annealing(own, random);
      search.descend(budget);
      search.polish((long) POLISH * instance.products(), budget);
      incumbent.offer(own.choice());
    }
  }

  /**
   * Fixes the patterns with the largest values, up to the first that changes the solution. Returns
   * false if none is left to fix.
   */
  private boolean fixSome() {
    boolean ofProducts = openProducts > 0;
    int most = ofProducts ? openProducts : 1 + instance.stretches() / STRETCHES_ONE_IN;
    int fixed = 0;
    for (Ranked each : ranked()) {
      Pattern pattern = each.share.pattern();
      if (open[pattern.problem] == 0
          || decomposition.isProduct(pattern.problem) != ofProducts
          || (!ofProducts && pieces(pattern).length == 0)) {
        continue;
      }
      if (!ofProducts && !isProper(pattern)) {
        return fixed > 0 || fix(properFor(pattern.problem));
      }
      fix(pattern);
      if (++fixed == most || each.share.value() < 1 - Tolerances.WHOLE) {
        break;
      }
    }
    return fixed > 0;
  }

  private List<Ranked> ranked() {
    return master.shares().stream()
        .map(share -> new Ranked(share, Math.min(1, share.value()) - NOISE * random.nextDouble()))
        .sorted(Comparator.comparingDouble(each -> -each.rank))
        .toList();
  }

  /** Whether a stretch's pattern cuts no more pieces of any type than are wanted. */
  private boolean isProper(Pattern pattern) {
    int[] left = wanted.clone();
    for (int type : pieces(pattern)) {
      if (--left[type] < 0) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Pattern properFor(int problem) {
    return decomposition
        .stretchProblems
        .get(problem - instance.products())
        .within(wanted, generation.prices());
  }

  private boolean fix(@Nullable Pattern pattern) {
    if (pattern == null) {
      return false;
    }
    boolean ofProduct = decomposition.isProduct(pattern.problem);
    for (int item : pattern.items) {
      usage[item]++;
    }
    for (int type : pieces(pattern)) {
      wanted[type] += ofProduct ? 1 : -1;
    }
    open[pattern.problem]--;
    openProducts -= ofProduct ? 1 : 0;
    master.fix(pattern);
    return true;
  }

  /** The type of each piece. */
  private int[] pieces(Pattern pattern) {
    return Arrays.stream(pattern.items)
        .map(item -> decomposition.items.get(item).type())
        .filter(type -> type != Decomposition.REMNANT)
        .toArray();
  }
}
