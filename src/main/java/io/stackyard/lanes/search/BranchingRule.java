package io.stackyard.lanes.search;

import static io.stackyard.lanes.formulation.ClassPath.KINDS;
import static io.stackyard.lanes.formulation.ClassPath.PEAK;
import static io.stackyard.lanes.formulation.ClassPath.RESERVE;
import static io.stackyard.lanes.formulation.ClassPath.RETRIEVE;

import io.stackyard.lanes.formulation.ClassPath;
import io.stackyard.lanes.formulation.Instance;
import io.stackyard.lanes.search.ProductRelaxation.Relaxed;
import io.stackyard.lanes.search.simplex.BlockSimplex;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses where to split a product's relaxation. */
final class BranchingRule {
  private static final double TIE_BREAK = 1e-3;
  private static final double NEARLY = 1e-5;

  private final Instance instance;
  private final Prices prices;

  /** By period: the classes, from that with the dearest lanes down. */
  private final int[][] dearestFirst;

  BranchingRule(Prices prices) {
    this.instance = prices.rows.instance;
    this.prices = prices;
    dearestFirst = new int[instance.periods][];
    Arrays.setAll(
        dearestFirst,
        t ->
            IntStream.range(0, instance.classes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -prices.lane(c, t)))
                .mapToInt(c -> c)
                .toArray());
  }

  /** The lower branch on a fraction of a lane, or failing that of a pallet, if there is any. */
  @Nullable ProductBranch choose(Relaxed relaxed, double[][] mean) {
    ProductBranch onLanes = onLanes(relaxed);
    return onLanes != null ? onLanes : onPallets(mean);
  }

  /** Counts the lanes of the k dearest classes, where a fraction meets a steep drop in price. */
  private @Nullable ProductBranch onLanes(Relaxed relaxed) {
    ProductBranch chosen = null;
    double highest = 0;
    for (int place = 0; place < instance.periods * KINDS; place++) {
      if (place % KINDS != PEAK && (place % KINDS != RESERVE || instance.keepsExtra)) {
        continue;
      }
      int t = place / KINDS;
      int[] classes = dearestFirst[t];
      BitSet counted = new BitSet();
      double filled = 0;
      for (int k = 0; k < classes.length; k++) {
        int c = classes[k];
        counted.set(c);
        for (BlockSimplex.Share<ClassPath> share : relaxed.mixes.get(c)) {
          filled +=
              share.weight()
                  * instance.classes.get(c).lanesFor(share.choice().what().amount(place));
        }
        double drop =
            prices.lane(c, t) - (k + 1 < classes.length ? prices.lane(classes[k + 1], t) : 0);
        double score = (drop + TIE_BREAK * prices.lane(c, t)) * fraction(filled);
        if (score > highest) {
          highest = score;
          chosen = new ProductBranch.LaneCount((BitSet) counted.clone(), place, -1, (int) filled);
        }
      }
    }
    return chosen;
  }

  private static @Nullable ProductBranch onPallets(double[][] mean) {
    ProductBranch chosen = null;
    double highest = 0;
    for (int c = 0; c < mean.length; c++) {
      for (int place = 0; place < mean[c].length; place++) {
        if (place % KINDS <= RETRIEVE && fraction(mean[c][place]) > highest) {
          highest = fraction(mean[c][place]);
          chosen = new ProductBranch.Range(c, place, 0, (int) mean[c][place]);
        }
      }
    }
    return chosen;
  }

  private static double fraction(double value) {
    double distance = Math.abs(value - Math.rint(value));
    return distance < NEARLY ? 0 : distance;
  }
}
