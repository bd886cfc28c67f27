package io.stackyard.coils.search.pricing;

import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.Itinerary;
import io.stackyard.coils.model.Works;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One coil's pricing subproblem: its present path, and the warehouses that it can reach. */
final class CoilSubproblem {
  final Itinerary path;
  final int opens;
  final boolean mustLeave;
  final boolean bulky;
  final double[] endCosts;

  /** Every warehouse that it can be in, with the one that it starts in first. */
  final int[] everywhere;

  /** The warehouses of the paths that have no detour. */
  final int[] direct;

  /** Whether it may come back to the warehouse that it starts in. */
  final boolean mayReturn;

  /** The fewest relocations of a path that is not among the direct ones. */
  final int detour;

  final double leastEndCost;

  /** Whether, when last asked, a small change of prices could have changed its path. */
  boolean active = true;

  /** What another path must save before the coil gives up one that people already work from. */
  double inertia;

  private CoilSubproblem(Works works, Itinerary path, double[] endCosts, int[] everywhere) {
    Coil coil = path.coil;
    this.path = path;
    this.endCosts = endCosts;
    this.everywhere = everywhere;
    opens = coil.firstDispatchDay();
    mustLeave = works.mustLeave(coil);
    bulky = !coil.footprints().isEmpty();
    mayReturn = coil.mayEnter(coil.warehouse());
    boolean bound = mustLeave && coil.dispatchWarehouse() != Coil.ANYWHERE;
    direct =
        works.isMandatory(coil) && coil.mayEnter(coil.dispatchWarehouse())
            ? new int[] {coil.warehouse(), coil.dispatchWarehouse()}
            : new int[] {coil.warehouse()};
    detour = bound ? 2 : 1;
    double least = opens <= path.last ? 0 : Double.POSITIVE_INFINITY;
    for (int place : everywhere) {
      least = Math.min(least, endCosts[place]);
    }
    leastEndCost = least;
  }

  static CoilSubproblem[] of(Works works, List<Itinerary> paths, EndCosts endCosts) {
    Map<List<Object>, int[]> known = new HashMap<>();
    CoilSubproblem[] all = new CoilSubproblem[paths.size()];
    for (int i = 0; i < all.length; i++) {
      Coil coil = paths.get(i).coil;
      List<Object> key = List.of(coil.warehouse(), coil.allowed(), coil.heldIn(coil.warehouse()));
      int[] everywhere = known.computeIfAbsent(key, same -> reach(works, coil));
      all[i] = new CoilSubproblem(works, paths.get(i), endCosts.of(paths.get(i)), everywhere);
    }
    return all;
  }

  private static int[] reach(Works works, Coil coil) {
    int start = coil.warehouse();
    IntStream others =
        IntStream.range(0, works.warehouses().size())
            .filter(w -> w != start && coil.mayEnter(w) && !coil.heldIn(start));
    return IntStream.concat(IntStream.of(start), others).toArray();
  }
}
