package io.stackyard.lanes.model;

import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;

/** Small weeks for tests. */
public final class Weeks {
  private Weeks() {}

  /** Two lanes of depth 2 at the front, five at the back, and the products A and B. */
  public static Week twoClasses(List<Week.Stock> stock, Week.Flow... flows) {
    return new Week(
        List.of(
            new LaneClass("front", "1", 2, 2, 1, 2, true),
            new LaneClass("back", "1", 5, 2, 10, 20, true)),
        List.of(new Week.Product("A", 1), new Week.Product("B", 0.5)),
        stock,
        List.of(flows),
        Week.Penalties.ONE_EACH,
        OptionalInt.empty());
  }

  public static Week withOutfeed(Week week, int pallets) {
    return new Week(
        week.classes(),
        week.products(),
        week.stock(),
        week.flows(),
        week.penalties(),
        OptionalInt.of(pallets));
  }

  /** A week with mixed depths and scarce lanes. Stock covers demand, but lanes may not suffice. */
  public static Week random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<LaneClass> classes = new ArrayList<>();
    for (int c = 0, count = random.nextInt(2, 5); c < count; c++) {
      classes.add(
          new LaneClass(
              "C" + c,
              "F" + c / 2,
              random.nextInt(c == 0 ? 0 : 1, 4 + 2 * c),
              random.nextInt(1, 5),
              random.nextInt(10) + 4 * c,
              0.5 * random.nextInt(20) + 3 * c,
              random.nextInt(3) > 0));
    }
    List<Week.Product> products = new ArrayList<>();
    List<Week.Stock> stock = new ArrayList<>();
    List<Week.Flow> flows = new ArrayList<>();
    int periods = random.nextInt(1, 5);
    for (int p = 0, count = random.nextInt(1, 4); p < count; p++) {
      products.add(new Week.Product("P" + p, random.nextInt(11) / 10.0));
      int held = 0;
      if (p + 1 < classes.size()) {
        LaneClass home = classes.get(p + 1);
        held = random.nextInt(Math.min(6, home.lanes() * home.depth()) + 1);
        stock.add(new Week.Stock("P" + p, home.name(), held));
      }
      for (int t = 1; t <= periods; t++) {
        int supply = random.nextInt(7);
        int demand = random.nextInt(Math.min(7, held + supply) + 1);
        held += supply - demand;
        flows.add(new Week.Flow(t, "P" + p, supply, Math.max(0, random.nextInt(-2, 3)), demand));
      }
    }
    return new Week(
        classes,
        products,
        stock,
        flows,
        new Week.Penalties(random.nextInt(4), 1.5 * random.nextInt(3), random.nextInt(3)),
        random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(random.nextInt(5)));
  }

  /** Each of the 16 rules in turn. */
  public static ModelVariant rules(int seed) {
    return new ModelVariant(1 + seed % 4, Supply.values()[seed / 4 % 4]);
  }

  public static Budget iterations(long iterations) {
    return Budget.start(Limits.ofIterations(iterations, 0), Progress.NONE);
  }
}
